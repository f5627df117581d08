import './tones.css';
import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './Badge.tsx';

const ICONS = { neutral: Info, info: Info, accent: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface NoticeProps {
  tone?: Tone;
  icon?: LucideIcon;
  action?: ReactNode;
  children: ReactNode;
}

/** A message in the flow of the page, such as a form's error. */
export function Notice({ tone = 'neutral', icon: Icon = ICONS[tone], action, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'danger' ? 'alert' : undefined}>
      <Icon />
      <div className="notice-text">{children}</div>
      {action}
    </div>
  );
}
