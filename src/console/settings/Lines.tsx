import { type ReactNode, useState } from 'react';
import { Textarea } from '../ui/index.ts';

interface LinesProps {
  value: string[];
  rows?: number;
  placeholder?: string;
  onChange(lines: string[]): void;
}

const linesOf = (text: string): string[] => [...new Set(text.split('\n').map((line) => line.trim()))].filter(Boolean);

/** A list, one entry to a line. Blank lines and spaces stay while they are being typed, but are no part of the value. */
export function Lines({ value, onChange, rows = 5, placeholder }: LinesProps): ReactNode {
  const [typed, setTyped] = useState('');
  const text = value.join('\n');
  return (
    <Textarea
      rows={rows}
      placeholder={placeholder}
      value={linesOf(typed).join('\n') === text ? typed : text}
      onChange={(event) => {
        setTyped(event.target.value);
        onChange(linesOf(event.target.value));
      }}
    />
  );
}
