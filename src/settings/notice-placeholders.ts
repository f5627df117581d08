import { NOTICE_KEYS, type NoticeKey } from '../language/pack/notices.ts';
import { UserError } from '../platform/errors.ts';
import { truncate } from '../platform/text.ts';
import { joined, text } from '../platform/texts/text.ts';
import type { Settings } from './schema.ts';

/** What the desk fills in, besides `{business}`, which every notice may have. */
const PLACEHOLDERS: Partial<Record<NoticeKey, string>> = {
  handoffClosed: '{when}',
  backAt: '{when}',
  choices: '{title}',
  likelyChoices: '{title}',
  isItAbout: '{title}',
  confirmAction: '{action}',
  actionDone: '{action}',
  actionNotDone: '{action}',
};

/** Wider than a placeholder, so that `{ when }`, `{{when}}` and `{when` are caught too. */
const IN_BRACES = /\{+[^{}]*\}+|\{+\w+|\w+\}+/g;
const QUOTED_LENGTH = 60;

function checkWording(key: NoticeKey, wording: string): void {
  const notice = truncate(wording, QUOTED_LENGTH);
  const known = [PLACEHOLDERS[key] ?? [], '{business}'].flat();
  const unknown = wording.match(IN_BRACES)?.find((written) => !known.includes(written));
  if (unknown) {
    throw new UserError(
      text('The notice “{notice}” has {unknown}, which the desk cannot fill in. In this notice you can use: {known}', {
        notice,
        unknown,
        known: joined(known, ', '),
      }),
    );
  }
  if (key === 'confirmAction' && !wording.includes('{action}')) {
    throw new UserError(
      text('The confirmation “{notice}” needs {mark}, which tells the customer what they are agreeing to.', {
        notice,
        mark: '{action}',
      }),
    );
  }
}

/** Only new wordings are checked, so that one which an earlier release accepted does not block other changes. */
export function checkPlaceholders(notices: Settings['notices'], stored: Settings['notices']): void {
  for (const key of NOTICE_KEYS) {
    const before = new Map(Object.entries(stored[key] ?? {}));
    for (const [language, wording] of Object.entries(notices[key] ?? {})) {
      if (wording !== before.get(language)) checkWording(key, wording);
    }
  }
}
