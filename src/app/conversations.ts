import type { TwilioConfig } from '../config/config.ts';
import type { Channels } from '../conversation/channel.ts';
import { createCopyForgetter } from '../conversation/copies.ts';
import { createProgressRecorder } from '../conversation/delivery-status.ts';
import { createHistory } from '../conversation/history.ts';
import { createIntake } from '../conversation/intake.ts';
import { createLimiter } from '../conversation/limit.ts';
import { createMediaReader } from '../conversation/media.ts';
import { createOutbox } from '../conversation/outbox.ts';
import { requestRating } from '../conversation/rating.ts';
import { createRehearser } from '../conversation/rehearsal.ts';
import { createRunner } from '../conversation/runner.ts';
import { createSimulator } from '../conversation/simulator.ts';
import { createStaffReplier } from '../conversation/staff-reply.ts';
import { createQuietJob, createRecoveryJob, measureBacklog } from '../conversation/upkeep.ts';
import type { Desk } from '../desk.ts';
import { createQueue } from '../handoff/queue.ts';
import { createToolbox } from '../model/tools/toolbox.ts';
import { createCatchUp } from '../whatsapp/catch-up.ts';
import { createWhatsAppChannel } from '../whatsapp/channel.ts';
import { createTwilioClient } from '../whatsapp/client.ts';
import { format } from '../whatsapp/format.ts';
import { split } from '../whatsapp/split.ts';
import { createTemplateList } from '../whatsapp/templates.ts';
import type { Answering } from './answering.ts';
import type { Extensions } from './extensions.ts';
import type { Foundation } from './foundation.ts';

/** The way of a message: in from a channel, through a turn or a person, and out again. */
export interface Conversations
  extends Pick<
    Desk,
    | 'history'
    | 'forgetCopies'
    | 'intake'
    | 'queue'
    | 'sendStaffReply'
    | 'rehearse'
    | 'recordProgress'
    | 'whatsApp'
    | 'idle'
  > {
  channels: Channels;
}

export function openConversations(
  parts: Foundation & Answering,
  twilioConfig: TwilioConfig | undefined,
  { onModelError, tools = [] }: Extensions,
): Conversations {
  const { config, database, redis, changes, settings, metrics, cleanup, backgroundJobs } = parts;
  const twilio = twilioConfig && { config: twilioConfig, client: createTwilioClient(twilioConfig) };
  const simulator = createSimulator({ format, split });
  const channels: Channels = {
    simulator,
    sample: simulator,
    ...(twilio && { whatsapp: createWhatsAppChannel(twilio.client, twilio.config) }),
  };

  const recordProgress = createProgressRecorder(parts);
  const outbox = createOutbox({ ...parts, recordProgress }, channels);
  cleanup.add(outbox.close);

  const history = createHistory(database, redis);
  const burst = { waitMs: config.burstWaitMs, maxMs: config.burstMaxMs };
  const toolbox = createToolbox(tools, config.toolSecrets);
  const turnParts = { ...parts, history, outbox, burst, toolbox, onModelError, media: createMediaReader(parts) };
  const runner = createRunner(turnParts, channels, config.modelConcurrency);
  cleanup.add(runner.close);

  const intake = createIntake({
    database,
    changes,
    history,
    runner,
    limiter: createLimiter(config.rateLimitPerMinute, redis),
  });
  const queue = createQueue({
    ...{ database, changes, outbox },
    onResolve: (tx, conversation) => requestRating(tx, conversation, settings.current()),
  });
  const whatsApp = twilio && {
    catchUp: createCatchUp({ ...parts, ...twilio, intake }),
    listTemplates: createTemplateList(twilio.client),
  };

  measureBacklog(database, metrics);
  backgroundJobs.push(createRecoveryJob(runner, outbox), createQuietJob(database, changes));
  if (whatsApp) backgroundJobs.push(whatsApp.catchUp.job);

  return {
    ...{ channels, history, intake, queue, recordProgress, whatsApp },
    forgetCopies: createCopyForgetter(redis),
    rehearse: createRehearser(turnParts, simulator),
    sendStaffReply: createStaffReplier(queue, outbox, { format, split }),
    idle: () => runner.idle().then(outbox.idle),
  };
}
