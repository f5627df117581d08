import { toFile } from 'openai';
import type { ProviderConfig } from '../config/config.ts';
import { ModelClient } from './client.ts';
import { causeOf, type FailureCause } from './failure.ts';

export type Transcribe = (audio: Buffer, contentType: string, signal: AbortSignal) => Promise<string>;

/** The provider's own message is dropped, since this one is logged. */
export class TranscriptionFailed extends Error {
  readonly failure: FailureCause;

  constructor(failure: FailureCause) {
    super(`The transcription failed (${failure}).`);
    this.failure = failure;
  }
}

/** The API judges a file by its name, and takes WhatsApp's Opus only as `.ogg`. It cannot read AMR at all. */
const EXTENSIONS = new Map([
  ['audio/ogg', 'ogg'],
  ['audio/mpeg', 'mp3'],
  ['audio/mp4', 'm4a'],
  ['audio/wav', 'wav'],
  ['audio/webm', 'webm'],
]);

export const mediaTypeOf = (contentType: string): string => contentType.replace(/;.*/s, '').trim().toLowerCase();

export const canTranscribe = (contentType: string): boolean => EXTENSIONS.has(mediaTypeOf(contentType));

export function createTranscriber(provider: ProviderConfig, model: string): Transcribe {
  const client = new ModelClient(provider);
  return async (audio, contentType, signal) => {
    const type = mediaTypeOf(contentType);
    const file = await toFile(audio, `voice.${EXTENSIONS.get(type)}`, { type });
    const { text } = await client.audio.transcriptions
      .create({ file, model }, { signal })
      .catch((error: unknown) => Promise.reject(new TranscriptionFailed(causeOf(error))));
    if (!text?.trim()) throw new Error('The transcription was empty.');
    return text.trim();
  };
}
