import { type ReactNode, useState } from 'react';
import { Textarea } from '../ui/index.ts';

interface LinesProps {
  value: string[];
  rows?: number;
  placeholder?: string;
  onChange(lines: string[]): void;
}

const MAX_ROWS = 12;

const linesOf = (text: string): string[] => [...new Set(text.split('\n').map((line) => line.trim()))].filter(Boolean);

/** A list, one entry to a line. Blank lines and spaces stay while they are being typed, but are no part of the value. */
export function Lines({ value, onChange, rows = 3, placeholder }: LinesProps): ReactNode {
  const [typed, setTyped] = useState('');
  const text = value.join('\n');
  const shown = linesOf(typed).join('\n') === text ? typed : text;
  return (
    <Textarea
      rows={Math.min(MAX_ROWS, Math.max(rows, shown.split('\n').length))}
      placeholder={placeholder}
      value={shown}
      onChange={(event) => {
        setTyped(event.target.value);
        onChange(linesOf(event.target.value));
      }}
    />
  );
}
