import './Avatar.css';
import { UserRound } from 'lucide-react';
import type { ReactNode } from 'react';

const HUES = 6;

function initialsOf(name: string): string {
  const [first = '', ...rest] = name.match(/(?<![\p{L}\p{M}'’-])\p{L}/gu) ?? [];
  // Two letters of a joined script would read as a word.
  return (/\p{Script=Arabic}/u.test(first) ? first : first + (rest.at(-1) ?? '')).toUpperCase();
}

export function Avatar({ name, size = 'medium' }: { name: string; size?: 'small' | 'medium' }): ReactNode {
  const hue = [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % HUES;
  return (
    <span className={`avatar avatar-${size}`} data-hue={hue} aria-hidden>
      {initialsOf(name) || <UserRound />}
    </span>
  );
}
