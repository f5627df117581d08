import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { sharedState } from './shared-state.ts';

interface Question<Answer> {
  title: string;
  description: string;
  details?: ReactNode;
  /** The words of the button that answers nothing. */
  back: string;
  answers: { value: Answer; label: string; variant?: ButtonProps['variant'] }[];
}

const asked = sharedState<(Question<unknown> & { settle(answer: unknown): void }) | undefined>(undefined);

/** Asks in the middle of some work, above any form that is open. It gives undefined if the user goes back. */
export function ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
  asked.get()?.settle(undefined);
  return new Promise((resolve) => {
    function settle(answer: Answer | undefined): void {
      asked.set(undefined);
      resolve(answer);
    }
    asked.set({ ...question, settle });
  });
}

export function OpenQuestion(): ReactNode {
  const question = asked.use();
  if (!question) return null;
  const { title, description, details, back, answers, settle } = question;
  const actions = (
    <>
      <Button onClick={() => settle(undefined)}>{back}</Button>
      {answers.map(({ value, label, variant }) => (
        <Button key={label} variant={variant} onClick={() => settle(value)}>
          {label}
        </Button>
      ))}
    </>
  );
  return (
    <Dialog
      key={title}
      title={title}
      description={description}
      wide={Boolean(details)}
      actions={actions}
      onClose={() => settle(undefined)}
    >
      {details}
    </Dialog>
  );
}
