import type { AuditEvent } from '../../../audit/audit.ts';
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
  starter: t('As a starter'),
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
  variable: t('Variables'),
  variables: t('Variables'),
  passed: t('Passed its test'),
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

/** Ids that only a program can use. The conversation is shown as a link. */
const UNSHOWN = ['callId', 'conversationId', 'customerIds', 'invitationId'];

export const wordAction = (action: string): string => ACTIONS[action] ?? action;

function wordValue(name: string, value: unknown, names: AuditEvent['names']): string {
  if (name === 'id') return names[String(value)] ?? t('An article that has since been deleted');
  if (name === 'userId') return names[String(value)] ?? t('Unknown account');
  if (name === 'ids') return formatNumber([value].flat().length);
  if (value === null) return t('no limit');
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return value ? t('Yes') : t('No');
  if (name === 'role') return value === 'admin' ? t('Admin') : t('Agent');
  if (name === 'backupOf') return fullTime(String(value));
  if (name === 'from' || name === 'to') return formatDate(String(value), { dateStyle: 'medium', timeZone: 'UTC' });
  return [value].flat().join(', ');
}

export function wordDetail({ action, detail, names }: Pick<AuditEvent, 'action' | 'detail' | 'names'>): string {
  // A deleted article has no title left to show, so it is counted.
  const { settings = [], ...rest }: AuditEvent['detail'] =
    action === 'article.delete' && detail.id ? { ids: [detail.id] } : detail;
  const changed = (settings as string[]).filter((name) => !(name in rest)).map(settingName);
  const values = Object.entries(rest)
    .filter(([name, value]) => !UNSHOWN.includes(name) && (value !== null || name === 'retentionDays'))
    .map(([name, value]) => `${DETAILS[name] ?? name}: ${wordValue(name, value, names)}`);
  return [...changed, ...values].join(' · ');
}
