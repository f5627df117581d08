import './import.css';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useId, useState } from 'react';
import type { Conflict } from '../../../knowledge/import/store/merge.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Difference } from '../../ui/Difference.tsx';
import { Button, Notice, toastError } from '../../ui/index.ts';
import { refreshKnowledge } from '../queries.ts';
import { spellOut } from './spell-out.ts';

export type Choice = 'keep' | 'replace';

interface VersionsProps {
  conflict: Conflict;
  choice: Choice | undefined;
  onChoose(choice: Choice): void;
}

/** The two versions of an article, each marked where it differs. Neither is chosen until the admin does. */
function Versions({ conflict: { edited, imported }, choice, onChoose }: VersionsProps): ReactNode {
  const group = useId();
  const isRetitled = imported && imported.title !== edited.title;
  const whole = (text: Conflict['edited']): string => `${isRetitled ? `${text.title}\n` : ''}${spellOut(text)}`;
  const marked = (only: 'before' | 'after'): ReactNode => (
    <Difference before={whole(edited)} after={whole(imported ?? edited)} only={only} />
  );
  const version = (value: Choice, label: string, text: ReactNode): ReactNode => (
    <label className="import-version">
      <input type="radio" name={group} checked={choice === value} onChange={() => onChoose(value)} />
      <strong>{label}</strong>
      <span className="difference muted" dir="auto">
        {text}
      </span>
    </label>
  );
  return (
    <>
      {version('keep', t('Keep it as it is'), marked('before'))}
      {imported
        ? version('replace', t('Use the new version'), marked('after'))
        : version('replace', t('Remove it'), t('Its source no longer has it.'))}
    </>
  );
}

interface Props {
  conflicts: Conflict[];
  choices: Record<string, Choice>;
  onChange(choices: Record<string, Choice>): void;
}

/** In a preview: the articles that changed both here and in their source. */
export function Conflicts({ conflicts, choices, onChange }: Props): ReactNode {
  return (
    <>
      <Notice tone="warning">
        {t(
          'These differ here and in what you are importing. Any that you do not decide stay as they are, and wait in Health.',
        )}
      </Notice>
      {conflicts.map((conflict) => (
        <fieldset key={conflict.id} className="import-conflict import-columns">
          <legend dir="auto">{conflict.edited.title}</legend>
          <Versions
            conflict={conflict}
            choice={choices[conflict.id]}
            onChoose={(choice) => onChange({ ...choices, [conflict.id]: choice })}
          />
        </fieldset>
      ))}
    </>
  );
}

/** In Health: one that an import has left undecided. */
export function WaitingConflict({ conflict }: { conflict: Conflict }): ReactNode {
  const [choice, setChoice] = useState<Choice>();
  const settle = useMutation({
    mutationFn: (chosen: Choice) =>
      api('POST /knowledge/articles/:id/settle', { params: { id: conflict.id }, body: { choice: chosen } }),
    onError: toastError,
    onSettled: refreshKnowledge,
  });
  return (
    <fieldset className="import-conflict import-columns" aria-label={conflict.edited.title}>
      <Versions conflict={conflict} choice={choice} onChoose={setChoice} />
      <div>
        <Button size="small" disabled={!choice} busy={settle.isPending} onClick={() => choice && settle.mutate(choice)}>
          {t('Confirm the choice')}
        </Button>
      </div>
    </fieldset>
  );
}
