import { type ReactNode, useId } from 'react';
import type { Column } from '../../../knowledge/import/reading.ts';
import { t } from '../../texts/index.ts';
import { shortSource } from '../labels.ts';
import type { Choices } from './run-import.ts';

interface Chooser {
  choices: Choices;
  onChoose(change: Choices): void;
}

/** Which of a catalogue's columns customers get. The source remembers it. */
export function ColumnTicks({ columns, choices, onChoose }: Chooser & { columns: Column[] }): ReactNode {
  function tick(name: string, isTicked: boolean): void {
    const listed = (names: string[] = [], isOwn = false): string[] | undefined => {
      const changed = [...names.filter((other) => other !== name), ...(isOwn ? [name] : [])];
      return changed.length > 0 ? changed : undefined;
    };
    onChoose({ include: listed(choices.include, isTicked), exclude: listed(choices.exclude, !isTicked) });
  }
  return (
    <fieldset className="import-conflict import-ticks">
      <legend>{t('Columns that customers see')}</legend>
      {columns.map(({ name, used }) => (
        <label key={name} className="import-version">
          <input type="checkbox" checked={used} onChange={(event) => tick(name, event.target.checked)} />
          <bdi>{name}</bdi>
        </label>
      ))}
    </fieldset>
  );
}

interface WhichProps {
  sources: string[];
  /** Null for none of them, and undefined until the admin has said. */
  chosen: string | null | undefined;
  onChoose(source: string | null): void;
}

export function WhichSource({ sources, chosen, onChoose }: WhichProps): ReactNode {
  const group = useId();
  return (
    <fieldset className="import-conflict stack">
      <legend>{t('Does this replace an earlier import?')}</legend>
      {[...sources, null].map((source) => (
        <label key={source} className="import-version">
          <input type="radio" name={group} checked={chosen === source} onChange={() => onChoose(source)} />
          <bdi>{source ? t('Yes, it replaces {source}', { source: shortSource(source) }) : t('No, keep both')}</bdi>
        </label>
      ))}
    </fieldset>
  );
}
