import { useMutation } from '@tanstack/react-query';
import {
  Drama,
  Languages,
  type LucideIcon,
  RefreshCw,
  Scissors,
  Sparkles,
  SpellCheck,
  Undo2,
  WandSparkles,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ActionView } from '../../../inbox/actions/composer.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Button, IconButton, Menu, MenuItem, toastError } from '../../ui/index.ts';
import { useItems } from '../queries.ts';
import type { Draft } from './use-draft.ts';

const ICONS: Record<string, LucideIcon> = {
  draft: Sparkles,
  tone: Drama,
  spelling: SpellCheck,
  shorten: Scissors,
  translate: Languages,
};

interface Run {
  action: ActionView;
  choice?: string;
  /** What it works on, and what Undo brings back. */
  text: string;
}

interface Props {
  conversationId: string;
  draft: Draft;
  onDone(): void;
}

export function Actions({ conversationId, draft, onDone }: Props): ReactNode {
  const { data: actions = [] } = useItems('GET /actions');
  const [history, setHistory] = useState<(Run & { result: string })[]>([]);
  const request = useMutation({
    mutationFn: ({ action, text, choice }: Run) =>
      api('POST /conversations/:id/actions/:action', {
        params: { id: conversationId, action: action.id },
        body: {
          text,
          choice,
        },
      }),
    onError: toastError,
  });

  function run(next: Run, earlier = history): void {
    if (request.isPending) return;
    request.mutate(next, {
      onSuccess({ text: result }) {
        if (!draft.replace(draft.text, result))
          return toastError(new Error(t('You changed the text meanwhile, so it is kept as it is.')));
        setHistory([...earlier, { ...next, result }]);
        onDone();
      },
    });
  }

  // Once staff edit the result, undoing would lose their words.
  const last = history.at(-1)?.result === draft.text ? history.at(-1) : undefined;
  function undo({ text }: Run): void {
    draft.write(text);
    setHistory(history.slice(0, -1));
    onDone();
  }

  // Few actions work with no text, and that leaves room for their names.
  const isBlank = !draft.text.trim();
  function renderAction(action: ActionView): ReactNode {
    const start = (choice?: string): void => run({ action, choice, text: draft.text });
    const look = {
      icon: ICONS[action.id] ?? WandSparkles,
      label: action.label,
      busy: request.isPending && request.variables.action.id === action.id,
    };
    if (isBlank && action.choices.length === 0) {
      return (
        <Button
          key={action.id}
          variant="ghost"
          size="small"
          icon={look.icon}
          busy={look.busy}
          aria-label={look.label}
          onClick={() => start()}
        >
          <span className="composer-action-label">{look.label}</span>
        </Button>
      );
    }
    if (action.choices.length === 0) return <IconButton key={action.id} {...look} onClick={() => start()} />;
    return (
      <Menu key={action.id} align="start" trigger={(props) => <IconButton {...look} {...props} />}>
        {action.choices.map((choice) => (
          <MenuItem key={choice} onSelect={() => start(choice)}>
            {choice}
          </MenuItem>
        ))}
      </Menu>
    );
  }

  return (
    <>
      <span className="composer-divider" />
      {actions.filter(({ available, needsText }) => available && !(needsText && isBlank)).map(renderAction)}
      {last && (
        <span className="composer-redo">
          <Button variant="ghost" size="small" icon={RefreshCw} onClick={() => run(last, history.slice(0, -1))}>
            {t('Regenerate')}
          </Button>
          <Button variant="ghost" size="small" icon={Undo2} onClick={() => undo(last)}>
            {t('Undo')}
          </Button>
        </span>
      )}
    </>
  );
}
