import type { Language } from '../language/languages.ts';
import type { Settings } from '../settings/schema.ts';
import { wordNotice } from '../settings/wording.ts';
import { availability, describeReturn } from './opening-hours.ts';
import type { HandoffReason } from './reasons.ts';

const OWN_NOTICES: Partial<Record<HandoffReason, 'fileReceived' | 'modelFailed'>> = {
  file: 'fileReceived',
  model_failed: 'modelFailed',
  turn_failed: 'modelFailed',
};

/** Tells the customer that a person will help and, outside opening hours, when. */
export function handoffNotice(reason: HandoffReason, language: Language, settings: Settings, now = new Date()): string {
  const staff = availability(settings, now);
  const when = !staff.open && staff.backAt ? describeReturn(staff.backAt, language) : undefined;
  const own = OWN_NOTICES[reason];
  if (own) {
    const notice = wordNotice(own, language, settings);
    return when ? `${notice} ${wordNotice('backAt', language, settings, { when })}` : notice;
  }
  if (when) return wordNotice('handoffClosed', language, settings, { when });
  return wordNotice(staff.open ? 'handoff' : 'handoffAway', language, settings);
}
