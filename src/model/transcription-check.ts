import { readFile } from 'node:fs/promises';
import type { ProviderConfig } from '../config/config.ts';
import { ok, type Result, warning } from '../platform/health/finding.ts';
import { packagePath } from '../platform/paths.ts';
import { truncate } from '../platform/text.ts';
import { joined, type Text, text } from '../platform/texts/text.ts';
import { SECOND } from '../platform/timing.ts';
import { isRefusal } from './failure.ts';
import { createTranscriber, TranscriptionFailed } from './transcribe.ts';

/** A synthetic voice that asks "Hello. Where is my order?", as Opus in Ogg, which is what WhatsApp sends. */
const VOICE_NOTE = 'examples/voice-note.ogg';
const LONGEST_SHOWN = 80;
const TIMEOUT_MS = 20 * SECOND;

const CHOOSE_ANOTHER = text('Set TRANSCRIPTION_MODEL to a speech model that your provider has, or to off.');
const CHECK_PROVIDER = text('Check the provider’s status, and that the account has credit.');

function explain(error: unknown, model: string): { cause: Text; mend: Text } {
  if (!(error instanceof TranscriptionFailed)) {
    return { cause: text('{model} heard nothing in a test recording', { model }), mend: CHOOSE_ANOTHER };
  }
  return isRefusal(error.failure)
    ? { cause: text('The server would not let {model} hear a test recording', { model }), mend: CHOOSE_ANOTHER }
    : { cause: text('{model} did not answer a test recording', { model }), mend: CHECK_PROVIDER };
}

/** A voice note that cannot be transcribed goes to a person, so a failure here is only a warning. */
export async function checkTranscription(provider: ProviderConfig, model: string): Promise<Result> {
  const recording = await readFile(packagePath(VOICE_NOTE));
  try {
    const transcribe = createTranscriber(provider, model);
    const heard = await transcribe(recording, 'audio/ogg', AbortSignal.timeout(TIMEOUT_MS));
    return ok(text('{model} heard “{heard}”', { model, heard: truncate(heard, LONGEST_SHOWN) }));
  } catch (error) {
    const { cause, mend } = explain(error, model);
    return warning(joined([cause, text('Voice notes go to a person')], '. '), mend);
  }
}
