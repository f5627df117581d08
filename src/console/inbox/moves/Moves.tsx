import { AlarmClock, ArrowRightLeft, Bot, Check, Ellipsis, Hand, RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation, useSearch } from 'wouter';
import { api } from '../../api/client.ts';
import { type User, useSession } from '../../api/session.ts';
import { t } from '../../texts/index.ts';
import { Button, IconButton, Menu, MenuItem, Tooltip, toastError } from '../../ui/index.ts';
import { openToWrite } from '../composer/focus.ts';
import { hasUnsentReply } from '../composer/use-send.ts';
import type { Conversation } from '../queries.ts';
import { RESOLVE_KEYS, useShortcuts } from '../use-shortcuts.ts';
import { justMoved, leaving, type Move, moveWithUndo } from './pending.ts';
import { isColleagues, mayMove, whyNotMove } from './rules.ts';
import { SnoozeDialog } from './SnoozeDialog.tsx';
import { TransferDialog } from './TransferDialog.tsx';
import { takeToWrite, taking } from './taking.ts';

export interface MovesProps {
  conversation: Conversation;
  /** The customer's last message that has been on the screen, and whether one has come since. Unset while loading. */
  seen: { through: string; all: boolean } | undefined;
  /** The user has finished with this conversation. */
  onDone(): void;
}

const MENU_CLASS = 'thread-menu';

interface WayToTake {
  label: string;
  request(): Promise<unknown>;
}

/** The one way in which the user can make a conversation theirs, if it is not. */
function wayToTake(conversation: Conversation, user: User): WayToTake | undefined {
  const params = { id: conversation.id };
  if (conversation.state === 'resolved') {
    return { label: t('Reopen'), request: () => api('POST /conversations/:id/reopen', { params }) };
  }
  if (isColleagues(conversation, user)) {
    return {
      label: t('Take over'),
      request: () => api('POST /conversations/:id/claim', { params, body: { takeOver: true } }),
    };
  }
  if (conversation.state === 'staff') return undefined;
  return { label: t('Claim'), request: () => api('POST /conversations/:id/claim', { params }) };
}

export function Moves({ conversation, seen, onDone }: MovesProps): ReactNode {
  const { id, state } = conversation;
  const { user } = useSession();
  const [location] = useLocation();
  const search = useSearch();
  const [dialog, setDialog] = useState<'transfer' | 'snooze'>();
  const isLeaving = leaving.use().has(id);
  const isTooSoon = justMoved.use();
  const canMove = mayMove(conversation, user);
  const way = wayToTake(conversation, user);
  const isTaking = taking.use().has(id);
  const take = (): void => way && takeToWrite(id, way.request);
  const isFree = state === 'queued' || state === 'bot';

  function make(move: Move): void {
    if (!seen || isLeaving) return;
    const unseen = move === 'resolve' && !seen.all && t('The customer has written again. Read their message first.');
    // Where nothing can be sent, there is no way to clear an attached file.
    const canWrite = !isColleagues(conversation, user) && !conversation.customer.optedOut;
    const unsent =
      canWrite && hasUnsentReply(user.id, id) && t('Your reply has not been sent. Send it or clear it first.');
    const obstacle = whyNotMove(conversation, user, move) || unseen || unsent;
    if (obstacle) {
      toastError(new Error(obstacle));
      return;
    }
    onDone();
    const comeBack = (): void => openToWrite(`${location}?${search}`);
    moveWithUndo(user.id, move, [{ conversation, seenThrough: seen.through }], comeBack);
  }

  useShortcuts({
    [RESOLVE_KEYS]: canMove && (() => make('resolve')),
    '.': () => document.querySelector<HTMLElement>(`.${MENU_CLASS}`)?.click(),
  });

  // The second half of a double click would land on another button, or on the next conversation.
  const once =
    (act: () => void) =>
    ({ detail }: { detail: number }): unknown =>
      detail < 2 && act();
  const close = (): void => setDialog(undefined);
  return (
    <>
      {way && (
        <Button
          variant={isFree ? 'primary' : 'secondary'}
          className={isFree ? 'thread-wide-only' : undefined}
          icon={state === 'resolved' ? RotateCcw : Hand}
          busy={isTaking}
          // Or a double click would take the focus back from the composer.
          onMouseDown={(event) => event.preventDefault()}
          onClick={once(take)}
        >
          {way.label}
        </Button>
      )}
      {canMove && (
        <Tooltip text={t('Close this conversation')} shortcut={RESOLVE_KEYS}>
          <Button
            className={isColleagues(conversation, user) ? 'thread-wide-only' : undefined}
            icon={Check}
            busy={isLeaving}
            disabled={!seen || isTooSoon}
            onClick={once(() => make('resolve'))}
          >
            {t('Resolve')}
          </Button>
        </Tooltip>
      )}
      {canMove && (
        <Menu
          trigger={(props) => (
            <IconButton className={MENU_CLASS} icon={Ellipsis} label={t('More actions')} shortcut="." {...props} />
          )}
        >
          {!isColleagues(conversation, user) && (
            <MenuItem icon={AlarmClock} onSelect={() => setDialog('snooze')}>
              {t('Snooze…')}
            </MenuItem>
          )}
          <MenuItem icon={ArrowRightLeft} onSelect={() => setDialog('transfer')}>
            {t('Transfer…')}
          </MenuItem>
          {isFree && (
            <MenuItem icon={Hand} onSelect={take}>
              {t('Claim')}
            </MenuItem>
          )}
          {state !== 'bot' && (
            <MenuItem icon={Bot} onSelect={() => make('release')}>
              {t('Give back to the bot')}
            </MenuItem>
          )}
          <MenuItem icon={Check} onSelect={() => make('resolve')}>
            {t('Resolve')}
          </MenuItem>
        </Menu>
      )}
      {dialog === 'transfer' && <TransferDialog conversation={conversation} onClose={close} />}
      {dialog === 'snooze' && <SnoozeDialog conversation={conversation} onSnoozed={onDone} onClose={close} />}
    </>
  );
}
