import { NO_API_KEY, type ProviderConfig } from '../config/config.ts';
import { messageOf } from '../platform/errors.ts';
import { CHECK_TIMEOUT_MS, failed, ok, type Result, warning } from '../platform/health/finding.ts';
import { createLog } from '../platform/health/log.ts';
import { truncate } from '../platform/text.ts';
import { joined, type Text, text } from '../platform/texts/text.ts';
import { ModelClient } from './client.ts';
import { causeOf, UnusableOutput } from './failure.ts';
import { callsTools, type QuizAnswer, takeQuiz } from './probe.ts';
import { createProvider, type Provider } from './provider.ts';
import { withWhere } from './where.ts';

/** OpenAI's announced dates, for when the server does not give one. */
const SHUTDOWNS: Record<string, string[]> = {
  '2026-10-23': ['gpt-3.5-turbo', 'gpt-4', 'gpt-4-turbo', 'gpt-4.1-nano', 'o1', 'o3-mini', 'o4-mini'],
  '2026-12-11': ['gpt-5', 'gpt-5-mini', 'gpt-5-nano', 'o3'],
  '2027-01-14': ['gpt-4o', 'gpt-4o-mini', 'gpt-4.1', 'gpt-4.1-mini'],
  '2027-04-01': ['gpt-5.1', 'gpt-5.4-nano'],
};

async function shutdownDate(config: ProviderConfig): Promise<string | undefined> {
  const described = await new ModelClient(config).models
    .retrieve(config.model, { signal: AbortSignal.timeout(CHECK_TIMEOUT_MS) })
    .catch(() => undefined);
  const given = (described as { shutdown_date?: string | number | null } | undefined)?.shutdown_date;
  if (typeof given === 'number') return new Date(given * 1000).toISOString().slice(0, 10);
  return given?.slice(0, 10) ?? Object.keys(SHUTDOWNS).find((date) => SHUTDOWNS[date]?.includes(config.model));
}

const MEND_TOOLS = text(
  'If you use tools, choose a model that supports them; on vLLM, also pass --enable-auto-tool-choice and --tool-call-parser.',
);

const LONGEST_QUOTE = 300;

/** A turn that uses a tool makes two calls within one deadline. */
const SLOW_SHARE_OF_DEADLINE = 1 / 2;

const inSeconds = (ms: number): number => Math.round(ms / 100) / 10;

const mendSlowness = (config: ProviderConfig): Text =>
  joined([
    withWhere(text('Choose a faster model or server.'), config.name, 'MODEL'),
    text('Or whoever installed the desk can raise MODEL_TIMEOUT_MS, and customers then wait longer.'),
  ]);

/** The server's own words. No customer is in these calls, but it may quote the key. */
function quote(error: unknown, { apiKey }: ProviderConfig): string {
  const words = messageOf(error).replace(/^\d{3} /, '');
  return truncate(apiKey === NO_API_KEY ? words : words.replaceAll(apiKey, '…'), LONGEST_QUOTE);
}

function explainFailure(error: unknown, config: ProviderConfig, timeoutMs: number): Result {
  const { model } = config;
  const { status } = error as { status?: number };
  if (causeOf(error) === 'billing')
    return failed(text('The account is out of credit'), text('Add credit, or raise its spending limit.'));
  if (causeOf(error) === 'timeout')
    return failed(
      text('{model} is too slow: it did not answer within the deadline of {deadline, number} seconds', {
        model,
        deadline: inSeconds(timeoutMs),
      }),
      mendSlowness(config),
    );
  if (error instanceof UnusableOutput)
    return failed(
      text('{model} gave no usable reply: {cause}', { model, cause: error.message }),
      withWhere(text('Choose another model.'), config.name, 'MODEL'),
    );
  if (status === 401 || status === 403)
    return failed(text('The key was refused'), withWhere(text('Enter a valid key.'), config.name, 'API_KEY'));
  if (status && status < 429)
    return failed(
      text('The server refused {model} ({status}): {words}', { model, status, words: quote(error, config) }),
      withWhere(text('Check the model’s name and its server’s address.'), config.name, 'MODEL'),
    );
  return failed(
    text('{model} did not answer ({status})', { model, status: status?.toString() ?? text('no response') }),
    withWhere(text('Check the provider’s status and the server’s address.'), config.name, 'BASE_URL'),
  );
}

function judgeAnswers(answers: QuizAnswer[], config: ProviderConfig): Result | undefined {
  const wrong = answers.filter(({ isRight }) => !isRight);
  const example = wrong.find(({ reply }) => typeof reply === 'string') ?? wrong[0];
  if (!example) return undefined;
  return warning(
    text(
      '{model} answers, but looks too weak: it missed {missed} of {asked} easy questions. To “{question}” it said “{reply}”',
      {
        model: config.model,
        missed: wrong.length,
        asked: answers.length,
        question: example.question,
        reply: example.reply instanceof UnusableOutput ? '' : truncate(example.reply, LONGEST_QUOTE),
      },
    ),
    withWhere(
      text('Choose a stronger model. With none, the bot sends your articles as they are.'),
      config.name,
      'MODEL',
    ),
  );
}

function judgeSpeed(answers: QuizAnswer[], config: ProviderConfig, timeoutMs: number): Result | undefined {
  const slowest = Math.max(...answers.map(({ tookMs }) => tookMs));
  if (slowest <= timeoutMs * SLOW_SHARE_OF_DEADLINE) return undefined;
  return warning(
    text(
      '{model} is slow: a short answer took {took, number} of the {deadline, number} seconds that a whole turn may take',
      { model: config.model, took: inSeconds(slowest), deadline: inSeconds(timeoutMs) },
    ),
    mendSlowness(config),
  );
}

async function checkTools(provider: Provider, config: ProviderConfig, timeoutMs: number): Promise<Result | undefined> {
  const { model } = config;
  try {
    if (await callsTools(provider, timeoutMs)) return undefined;
    return warning(text('{model} answers, but did not call a tool', { model }), MEND_TOOLS);
  } catch (error) {
    if (causeOf(error) === 'timeout') return explainFailure(error, config, timeoutMs);
    return failed(
      text('{model} answers, but a turn with a tool fails: {words}', { model, words: quote(error, config) }),
      MEND_TOOLS,
    );
  }
}

/** Says every trouble in one result, so that none hides another. */
function together(troubles: Result[]): Result {
  const details = troubles.map(({ detail }) => detail);
  const mends = new Map(troubles.map(({ mend = '' }) => [String(mend), mend]));
  const report = troubles.some(({ verdict }) => verdict === 'failed') ? failed : warning;
  return report(joined(details, '. '), joined([...mends.values()]));
}

/** Plays real turns, since only they show an account that is out of credit, a weak model, or dropped tool calls. */
export async function checkModel(config: ProviderConfig, timeoutMs: number): Promise<Result> {
  const { model } = config;
  const endsOn = await shutdownDate(config);
  const replace = withWhere(text('Choose a current model, such as gpt-6-luna.'), config.name, 'MODEL');
  if (endsOn && Date.parse(endsOn) <= Date.now())
    return failed(text('{model} was shut down on {endsOn}', { model, endsOn }), replace);

  const provider = createProvider(config, createLog('silent'));
  let answers: QuizAnswer[];
  try {
    answers = await takeQuiz(provider, timeoutMs);
  } catch (error) {
    return explainFailure(error, config, timeoutMs);
  }
  if (answers.every(({ reply }) => reply instanceof UnusableOutput))
    return explainFailure(answers[0]?.reply, config, timeoutMs);

  const troubles = [
    judgeAnswers(answers, config),
    judgeSpeed(answers, config, timeoutMs),
    await checkTools(provider, config, timeoutMs),
    endsOn ? warning(text('{model} shuts down on {endsOn}', { model, endsOn }), replace) : undefined,
  ].filter((trouble) => trouble !== undefined);
  return troubles.length > 0 ? together(troubles) : ok(text('{model} answers and calls tools', { model }));
}
