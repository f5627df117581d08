import type { Settings } from '../../settings/schema.ts';
import { t } from '../texts/index.ts';

const NAMES: Record<keyof Settings, string> = {
  businessName: t('Business name'),
  instructions: t('Instructions'),
  language: t('Language'),
  timeZone: t('Time zone'),
  openingHours: t('Opening hours'),
  keywords: t('Keywords'),
  notices: t('Notices'),
  targetWaitMinutes: t('Target wait, in minutes'),
  helpWhileWaiting: t('Let the bot help while they wait'),
  queueUnhelped: t('Queue customers whom the bot could not help'),
  lateReplyTemplate: t('Template for late replies'),
  awaitedTemplate: t('Template in review'),
  readImages: t('Let the bot read images'),
  tools: t('Tools'),
  topics: t('Topics'),
  savedReplies: t('Saved replies'),
  askForRating: t('Ask for a rating'),
  prices: t('Prices'),
  reviewSamplePercent: t('Review by the model'),
  retentionDays: t('Retention'),
};

/** A setting as its screen calls it. The audit log may name one that this release does not know. */
export const settingName = (key: string): string => (Object.hasOwn(NAMES, key) ? NAMES[key as keyof Settings] : key);
