import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { DAY, daysToNextMonday, HOUR, instantAt, morningIn, wallTime } from '../../chat/calendar.ts';
import { fullTime } from '../../chat/time.ts';
import { ZoneNote } from '../../chat/ZoneNote.tsx';
import { formatDate, shownTimeZone, t } from '../../texts/index.ts';
import { Button, Dialog, Field, Input, toast } from '../../ui/index.ts';
import { customerName } from '../labels.ts';
import { type Conversation, refreshInbox } from '../queries.ts';

interface Props {
  conversation: Conversation;
  onSnoozed(): void;
  onClose(): void;
}

const LONGEST_DAYS = 30;
const WEEKDAY_AND_TIME = { weekday: 'short', hour: 'numeric', minute: '2-digit' } as const;

const presets = (now: number, zone: string): [label: string, until: number][] => [
  [t('In an hour'), now + HOUR],
  [t('In three hours'), now + 3 * HOUR],
  [t('Tomorrow'), morningIn(1, now, zone)],
  [t('Next Monday'), morningIn(daysToNextMonday(now, zone), now, zone)],
];

export function SnoozeDialog({ conversation, onSnoozed, onClose }: Props): ReactNode {
  const { id, state, waitingSince, snoozed } = conversation;
  const [picked, setPicked] = useState<string>();
  const [now, zone] = [Date.now(), shownTimeZone()];
  const snooze = useMutation({
    mutationFn: (until: number | null) =>
      api('POST /conversations/:id/snooze', {
        params: { id },
        body: { until: until ? new Date(until).toISOString() : null },
      }),
    onSuccess(_, until) {
      const name = customerName(conversation);
      toast(
        until
          ? t('Snoozed {name} until {time}.', { name, time: fullTime(until) })
          : t('Snoozed {name} until they write.', { name }),
      );
      void refreshInbox(id);
    },
  });
  const snoozeUntil = (until: number | null): void => snooze.mutate(until, { onSuccess: onSnoozed });
  const isWaitedFor = state !== 'staff' || Boolean(waitingSince ?? snoozed?.until);

  const choice = (label: string, hint: string, onClick: (() => void) | undefined): ReactNode => (
    <Button key={label} className="snooze-choice" disabled={!onClick || snooze.isPending} onClick={onClick}>
      {label} <span className="muted">{hint}</span>
    </Button>
  );
  return (
    <Dialog
      title={t('Snooze')}
      description={t('It stays yours, and returns to Mine at that time or as soon as the customer writes.')}
      error={snooze.error}
      onSubmit={() => picked && snoozeUntil(instantAt(picked, zone))}
      onClose={onClose}
    >
      <div className="snooze-choices">
        {isWaitedFor
          ? choice(t('Until they write'), t('Reply to them first'), undefined)
          : choice(t('Until they write'), '', () => snoozeUntil(null))}
        {presets(now, zone).map(([label, until]) =>
          choice(label, formatDate(until, WEEKDAY_AND_TIME), () => snoozeUntil(until)),
        )}
        {picked === undefined &&
          choice(t('Another time…'), '', () => setPicked(wallTime(morningIn(2, now, zone), zone)))}
      </div>
      {picked !== undefined && (
        <div className="snooze-time">
          <Field label={t('Until')}>
            <Input
              type="datetime-local"
              required
              autoFocus
              min={wallTime(now, zone)}
              max={wallTime(now + LONGEST_DAYS * DAY, zone)}
              value={picked}
              onChange={(event) => setPicked(event.target.value)}
            />
          </Field>
          <Button type="submit" variant="primary" busy={snooze.isPending}>
            {t('Snooze')}
          </Button>
        </div>
      )}
      <ZoneNote />
    </Dialog>
  );
}
