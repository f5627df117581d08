import { fullTime } from '../../chat/time.ts';
import { formatDate, formatNumber, t } from '../../texts/index.ts';
import { settingName } from '../setting-names.ts';

const ACTIONS: Record<string, string> = {
  'session.start': t('Signed in'),
  'session.fail': t('Failed to sign in'),
  'user.set-up': t('Became the first admin'),
  'user.link': t('Made a set-up link'),
  'user.add': t('Added a user'),
  'user.invite': t('Made an invitation link'),
  'user.withdraw-invitation': t('Withdrew an invitation'),
  'user.join': t('Joined by invitation'),
  'user.change': t('Changed a user'),
  'user.reset-password': t('Reset a password'),
  'user.change-password': t('Changed their password'),
  'settings.change': t('Changed settings'),
  'settings.connect': t('Changed a connection'),
  'settings.submit-template': t('Submitted a template for late replies'),
  'settings.tool-key': t('Saved a tool’s key'),
  'settings.try-tool': t('Tried a tool'),
  'article.add': t('Wrote an article'),
  'article.change': t('Edited an article'),
  'article.delete': t('Deleted articles'),
  'article.import': t('Imported articles'),
  'article.export': t('Exported the articles'),
  'article.approve': t('Approved an article'),
  'article.extend': t('Added questions to an article'),
  'gap.dismiss': t('Dismissed a knowledge gap'),
  'customer.export': t('Exported a customer'),
  'customer.erase': t('Erased a customer'),
  'customer.block': t('Blocked a customer'),
  'customer.unblock': t('Unblocked a customer'),
  'action.approve': t('Approved an action'),
  'action.decline': t('Declined an action'),
  'log.export': t('Exported messages'),
  'log.backup': t('Made a backup'),
  'log.restore': t('Restored a backup'),
  'retention.delete': t('Deleted old conversations'),
  'retention.files': t('Deleted the oldest files to make room'),
};

/** The choices of the filter, by the subjects of the actions that each shows. */
export const FILTERS = {
  '': t('Everything'),
  session: t('Sign-ins'),
  user: t('Users'),
  settings: t('Settings'),
  'article,gap': t('Knowledge'),
  action: t('Approvals'),
  'customer,log,retention': t('Exports and erasures'),
};

const DETAILS: Record<string, string> = {
  id: t('Article'),
  ids: t('Articles'),
  source: t('Source'),
  sources: t('Sources'),
  added: t('Added##articles'),
  updated: t('Updated##articles'),
  removed: t('Removed##articles'),
  questions: t('Questions'),
  userId: t('User'),
  name: t('Name'),
  email: t('Email'),
  role: t('Role'),
  disabled: t('Disabled##a user'),
  tool: t('Tool'),
  service: t('Service'),
  variables: t('Variables'),
  passed: t('Passed its test'),
  conversationId: t('Conversation'),
  callId: t('Call##of a tool'),
  conversations: t('Conversations'),
  messages: t('Messages'),
  customers: t('Customers'),
  warning: t('Warning'),
  from: t('First day'),
  to: t('Last day'),
  format: t('Format'),
  files: t('Files'),
  backupOf: t('Backup of'),
  retentionDays: t('Days after the last message'),
};

export const wordAction = (action: string): string => ACTIONS[action] ?? action;

function wordValue(name: string, value: unknown): string {
  if (value === null) return t('no limit');
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return value ? t('Yes') : t('No');
  if (name === 'role') return value === 'admin' ? t('Admin') : t('Agent');
  if (name === 'backupOf') return fullTime(String(value));
  if (name === 'from' || name === 'to') return formatDate(String(value), { dateStyle: 'medium', timeZone: 'UTC' });
  return [value].flat().join(', ');
}

export function wordDetail(detail: Record<string, unknown>): string {
  const { settings = [], customerIds: _ids, invitationId: _id, ...rest } = detail;
  const changed = (settings as string[]).filter((name) => !(name in rest)).map(settingName);
  const values = Object.entries(rest)
    .filter(([name, value]) => value !== null || name === 'retentionDays')
    .map(([name, value]) => `${DETAILS[name] ?? name}: ${wordValue(name, value)}`);
  return [...changed, ...values].join(' · ');
}
