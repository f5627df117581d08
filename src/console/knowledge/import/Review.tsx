import { type ReactNode, useState } from 'react';
import { t } from '../../texts/index.ts';
import { Button, Notice } from '../../ui/index.ts';
import { type Choice, Conflicts } from './Conflicts.tsx';
import { Preview } from './Preview.tsx';
import type { Choices, Decided, ImportResult } from './run-import.ts';
import { ColumnTicks } from './SourceChoices.tsx';
import { EncodingChoice } from './Trouble.tsx';

interface Props {
  result: ImportResult;
  choices: Choices;
  /** False while the admin has yet to say which source it replaces. */
  isReady: boolean;
  error: Error | null;
  onChoose(change: Choices): void;
  onApply(decided: Decided): void;
  onCancel(): void;
}

/** A preview, with all that the admin can decide before applying it. */
export function Review({ result, choices, isReady, error, onChoose, onApply, onCancel }: Props): ReactNode {
  const [settled, setSettled] = useState<Record<string, Choice>>({});
  // Each id is kept with its title, since a new article's id follows its text, and so changes when a column is ticked.
  const [toggledTitles, setToggledTitles] = useState<Record<string, string>>({});
  const { added, updated, removed, items } = result;
  const conflicts = items.flatMap((item) => item.conflicts);
  const columns = items.length === 1 ? items[0]?.columns : undefined;
  const changed = items.flatMap(({ preview }) => preview).filter(({ change }) => change !== 'unchanged');
  const leftOut = items.flatMap((item) => item.leftOut ?? []);
  const rows = [...changed, ...leftOut];

  const idNow = ([id, title]: [string, string]): string | undefined =>
    (rows.find((row) => row.id === id) ?? rows.find((row) => row.title === title))?.id;
  const toggled = Object.entries(toggledTitles).flatMap((entry) => idNow(entry) ?? []);
  function toggle(id: string): void {
    const others = Object.entries(toggledTitles).filter((entry) => idNow(entry) !== id);
    const own = toggled.includes(id) ? {} : { [id]: rows.find((row) => row.id === id)?.title ?? '' };
    setToggledTitles({ ...Object.fromEntries(others), ...own });
  }

  const toggledIn = (list: { id: string }[]): string[] => list.map(({ id }) => id).filter((id) => toggled.includes(id));
  const settledAs = (choice: Choice): string[] => conflicts.map(({ id }) => id).filter((id) => settled[id] === choice);
  const decided = {
    skip: toggledIn(changed),
    restore: toggledIn(leftOut),
    keep: settledAs('keep'),
    replace: settledAs('replace'),
  };
  const isOnlyAdding = updated + removed + conflicts.length === 0;
  const count = added - decided.skip.length + decided.restore.length;
  // The same articles from a new address still change where the source is fetched from.
  const isIdle = isOnlyAdding && added + decided.restore.length === 0 && !choices.source;
  const changeColumns = items.some(({ usesChosenColumns }) => usesChosenColumns) && (
    <Button onClick={() => onChoose({ question: undefined, answer: undefined, detect: true })}>
      {t('Change columns')}
    </Button>
  );

  return (
    <>
      {conflicts.length > 0 && <Conflicts conflicts={conflicts} choices={settled} onChange={setSettled} />}
      {columns && <ColumnTicks columns={columns} choices={choices} onChoose={onChoose} />}
      <Preview result={result} toggled={toggled} onToggle={toggle} />
      {(items.some(({ guessedEncoding }) => guessedEncoding) || choices.encoding) && (
        <EncodingChoice value={choices.encoding} onChoose={onChoose} />
      )}
      {error && <Notice tone="danger">{error.message}</Notice>}
      {isIdle ? (
        <div className="row">
          <p className="muted">{t('Importing this would change nothing.')}</p>
          {changeColumns}
        </div>
      ) : (
        <div className="row">
          <Button variant="primary" disabled={!isReady} onClick={() => onApply(decided)}>
            {isOnlyAdding && count > 0
              ? t('Import {count, plural, one {# article} other {# articles}}', { count })
              : t('Apply these changes')}
          </Button>
          {changeColumns}
          <Button onClick={onCancel}>{t('Cancel')}</Button>
        </div>
      )}
    </>
  );
}
