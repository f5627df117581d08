import type { ProviderConfig } from '../config/config.ts';
import { CHECK_TIMEOUT_MS, failed, ok, type Result, warning } from '../platform/health/finding.ts';
import { createLog } from '../platform/health/log.ts';
import { text } from '../platform/texts/text.ts';
import { ModelClient } from './client.ts';
import { causeOf, UnusableOutput } from './failure.ts';
import { type ProbeResult, probe } from './probe.ts';
import { createProvider } from './provider.ts';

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
  'This matters only if you use tools. Choose a model that supports them; on vLLM, also pass --enable-auto-tool-choice and --tool-call-parser.',
);

/** Plays a real turn, since only that shows an account that is out of credit, or a server that drops tool calls. */
export async function checkModel(config: ProviderConfig, timeoutMs: number): Promise<Result> {
  const { model } = config;
  const prefix = config.name === 'primary' ? 'OPENAI' : 'FALLBACK';
  const endsOn = await shutdownDate(config);
  const replace = text('Set {prefix}_MODEL to a current model, such as gpt-6-luna.', { prefix });
  if (endsOn && Date.parse(endsOn) <= Date.now())
    return failed(text('{model} was shut down on {endsOn}', { model, endsOn }), replace);

  let probed: ProbeResult;
  try {
    probed = await probe(createProvider(config, createLog('silent')), timeoutMs);
  } catch (error) {
    const { status } = error as { status?: number };
    if (causeOf(error) === 'billing')
      return failed(text('The account is out of credit'), text('Add credit, or raise its spending limit.'));
    if (error instanceof UnusableOutput)
      return failed(
        text('{model} gave no usable reply: {cause}', { model, cause: error.message }),
        text('Choose another {prefix}_MODEL.', { prefix }),
      );
    if (status === 401 || status === 403)
      return failed(text('The key was refused'), text('Check {prefix}_API_KEY.', { prefix }));
    if (status && status < 429)
      return failed(
        text('The server refused {model} ({status})', { model, status }),
        text('Check {prefix}_MODEL and {prefix}_BASE_URL.', { prefix }),
      );
    return failed(
      text('{model} did not answer ({status})', { model, status: status?.toString() ?? text('no response') }),
      text("Check {prefix}_BASE_URL and the provider's status.", { prefix }),
    );
  }
  if (probed === 'failsWithTools')
    return failed(text('{model} answers, but a turn with a tool fails', { model }), MEND_TOOLS);
  const answers =
    probed === 'works'
      ? text('{model} answers and calls tools', { model })
      : text('{model} answers, but did not call a tool', { model });
  if (endsOn) return warning(text('{answers}. It shuts down on {endsOn}', { answers, endsOn }), replace);
  return probed === 'works' ? ok(answers) : warning(answers, MEND_TOOLS);
}
