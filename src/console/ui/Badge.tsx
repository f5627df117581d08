import './tones.css';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export type Tone = 'neutral' | 'accent' | 'info' | 'warning' | 'danger';

export function Badge(props: { tone?: Tone; icon?: LucideIcon; children: ReactNode }): ReactNode {
  const { tone = 'neutral', icon: Icon, children } = props;
  return (
    <span className={`badge tone-${tone}`}>
      {Icon && <Icon />}
      <span className="truncate">{children}</span>
    </span>
  );
}

/** A number in a pill, or nothing at zero. `label` follows it for a screen reader. */
export function Count(props: { value: number; label: string; quiet?: boolean }): ReactNode {
  if (props.value === 0) return null;
  return (
    <span className={props.quiet ? 'count tone-neutral' : 'count count-strong'}>
      {props.value > 99 ? '99+' : props.value}
      <span className="visually-hidden"> {props.label}</span>
    </span>
  );
}
