import { Readable } from 'node:stream';
import type { Channel, Channels } from '../conversation/channel.ts';
import { createRewindJob } from '../conversation/clock.ts';
import { createCopyForgetter } from '../conversation/copies.ts';
import { createCutOffJob } from '../conversation/delivery/cut-off.ts';
import { createOutbox } from '../conversation/delivery/outbox.ts';
import { createProgressRecorder, type RecordProgress } from '../conversation/delivery/progress.ts';
import { createStaffReplier } from '../conversation/delivery/staff-reply.ts';
import { createMostUsed } from '../conversation/dialogue/articles/most-used.ts';
import { createHistory } from '../conversation/dialogue/model/history.ts';
import { createArticleFiles } from '../conversation/files/article-files.ts';
import { createFileKeeper } from '../conversation/files/keeper.ts';
import { giveBack } from '../conversation/give-back.ts';
import { createIntake } from '../conversation/intake/intake.ts';
import { createLimiter } from '../conversation/intake/limit.ts';
import { requestRating } from '../conversation/rating.ts';
import { createRehearser } from '../conversation/rehearsal.ts';
import { createSimulator } from '../conversation/simulator.ts';
import { createMediaReader } from '../conversation/turn/media.ts';
import { createRunner } from '../conversation/turn/runner.ts';
import type { TurnParts } from '../conversation/turn/turn.ts';
import { createQuietJob, createRecoveryJob, measureBacklog } from '../conversation/upkeep.ts';
import { createQueue } from '../handoff/queue.ts';
import type { Desk } from '../http/desk.ts';
import { REAL_CHANNEL } from '../platform/channels.ts';
import { createToolbox } from '../tools/toolbox.ts';
import { storeUpload } from '../whatsapp/attachment.ts';
import { format } from '../whatsapp/format.ts';
import { split } from '../whatsapp/split.ts';
import type { Answering } from './answering.ts';
import type { Extensions } from './extensions.ts';
import type { Foundation } from './foundation.ts';

/** The way of a message: in from a channel, through a turn or a person, and out again. */
export interface Conversations
  extends Pick<Desk, 'history' | 'forgetCopies' | 'intake' | 'queue' | 'sendStaffReply' | 'rehearse' | 'idle'> {
  channels: Channels;
  recordProgress: RecordProgress;
}

export function openConversations(
  { config, database, redis, changes, settings, faults, metrics, log, cleanup, backgroundJobs }: Foundation,
  { knowledge, models, transcribe }: Answering,
  whatsApp: Channel | undefined,
  { onModelError, tools = [] }: Extensions,
): Conversations {
  const simulator = createSimulator({ format, split });
  const channels: Channels = { simulator, sample: simulator, ...(whatsApp && { [REAL_CHANNEL]: whatsApp }) };

  const recordProgress = createProgressRecorder({ database, changes, faults, metrics, log });
  const outbox = createOutbox({ database, recordProgress, metrics, log }, channels);
  cleanup.add(outbox.close);

  const articleFiles = createArticleFiles({
    database,
    knowledge,
    log,
    network: { allowPrivateIPAddress: config.importAllowPrivate },
    store: (name, bytes, maxBytes) => storeUpload(database, { name, bytes: Readable.from([bytes]) }, maxBytes),
  });
  const history = createHistory(database, redis);
  const turnParts: TurnParts = {
    database,
    changes,
    settings,
    knowledge,
    models,
    history,
    articleFiles,
    outbox,
    metrics,
    log,
    onModelError,
    contextTokens: config.modelContextTokens,
    dailyReplyLimit: config.dailyReplyLimit,
    mostUsed: createMostUsed(database),
    toolbox: createToolbox(tools, config.toolSecrets),
    media: createMediaReader({ database, channels, models, transcribe, log }),
    burst: { waitMs: config.burstWaitMs, maxMs: config.burstMaxMs },
  };
  const runner = createRunner(turnParts, channels, config.modelConcurrency);
  cleanup.add(runner.close);

  const limiter = createLimiter(config.rateLimitPerMinute, redis);
  const queue = createQueue({
    database,
    changes,
    wake(): void {
      outbox.wake();
      runner.recover().catch(() => {});
    },
    onRelease: giveBack,
    onResolve: (tx, conversation) => requestRating(tx, conversation, settings.current()),
  });

  const keeper = createFileKeeper({ database, channels, log, capMegabytes: config.fileStorageMegabytes });
  cleanup.add(keeper.close);
  backgroundJobs.push(...keeper.jobs, articleFiles.job);

  measureBacklog(database, metrics);
  backgroundJobs.push(
    createRecoveryJob(runner, outbox),
    createQuietJob(database, changes),
    createCutOffJob(database, faults),
    createRewindJob(database),
  );

  return {
    channels,
    history,
    queue,
    recordProgress,
    intake: createIntake({ database, changes, history, runner, limiter }),
    forgetCopies: createCopyForgetter(redis),
    rehearse: createRehearser(turnParts, simulator),
    sendStaffReply: createStaffReplier(queue, { format, split }),
    idle: () => runner.idle().then(outbox.idle),
  };
}
