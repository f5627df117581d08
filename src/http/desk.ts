import type { Accounts } from '../accounts/accounts.ts';
import type { Config } from '../config/config.ts';
import type { ForgetCopies } from '../conversation/copies.ts';
import type { SendStaffReply } from '../conversation/delivery/staff-reply.ts';
import type { History } from '../conversation/dialogue/model/history.ts';
import type { Intake } from '../conversation/intake/intake.ts';
import type { Rehearse } from '../conversation/rehearsal.ts';
import type { Queue } from '../handoff/queue.ts';
import type { Inbox } from '../inbox/inbox.ts';
import type { Articles } from '../knowledge/articles.ts';
import type { Importer } from '../knowledge/import/importer.ts';
import type { KnowledgeBase } from '../knowledge/knowledge-base.ts';
import type { Models } from '../model/chain.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import type { Faults } from '../platform/health/faults.ts';
import type { Finding, Result } from '../platform/health/finding.ts';
import type { Log } from '../platform/health/log.ts';
import type { Metrics } from '../platform/health/metrics.ts';
import type { Locale } from '../platform/texts/locales.ts';
import type { Translated } from '../platform/texts/translate.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { LateTemplate } from '../whatsapp/late-template.ts';
import type { ProviderSetUp } from '../whatsapp/provider.ts';
import type { ListTemplates } from '../whatsapp/templates.ts';
import type { Connections } from './connections.ts';

/** The parts of an open desk, from which each file of routes and each command picks its own. */
export interface Desk {
  config: Config;
  log: Log;
  metrics: Metrics;
  database: Database;
  changes: Changes;
  settings: SettingsStore;
  faults: Faults;
  knowledge: KnowledgeBase;
  articles: Articles;
  importer: Importer;
  models: Models;
  history: History;
  forgetCopies: ForgetCopies;
  intake: Intake;
  queue: Queue;
  inbox: Inbox;
  accounts: Accounts;
  connections: Connections;
  lateTemplate: LateTemplate;
  sendStaffReply: SendStaffReply;
  rehearse: Rehearse;
  /** Lists none in demo mode, and in a process that does not serve. */
  listTemplates: ListTemplates;
  /** What `deskhand doctor` finds, and what the owner has to enter at each provider. */
  checkUp(locale?: Locale): Promise<{ providers: ProviderSetUp[]; findings: Translated<Finding>[] }>;
  /** Whether there is room to store a message. */
  checkDisk(): Promise<Result>;
  /** Resolves when this process has no turn or send under way. */
  idle(): Promise<void>;
}
