import { expect, onTestFinished, test } from 'vitest';
import { parseConfig } from '../../src/config/config.ts';
import { checkTranscription } from '../../src/model/transcription-check.ts';
import { translateAll } from '../../src/platform/texts/translate.ts';
import { startFakeModel } from '../support/fake-model.ts';

test.for([
  [200, { text: 'Hello. Where is my order?' }, 'ok', /gpt-transcribe heard “Hello. Where is my order\?”/],
  [200, { text: ' ' }, 'warning', /heard nothing.*go to a person.*TRANSCRIPTION_MODEL/],
  [404, { error: { message: 'private' } }, 'warning', /would not let.*TRANSCRIPTION_MODEL/],
  [501, { error: { message: 'private' } }, 'warning', /would not let.*TRANSCRIPTION_MODEL/],
  [503, { error: { message: 'private' } }, 'warning', /did not answer.*provider’s status/],
] as const)('a real voice note is tried, and the answer %i %j is judged', async ([status, answer, verdict, words]) => {
  const model = await startFakeModel();
  onTestFinished(model.close);
  let upload = '';
  model.routes['/audio/transcriptions'] = ({ body, json }) => {
    upload = body.toString('latin1');
    json(status, answer);
  };
  const [provider] = parseConfig({ OPENAI_API_KEY: 'key', OPENAI_BASE_URL: model.url }).providers;
  const result = translateAll(await checkTranscription(provider, 'gpt-transcribe'), 'en');
  expect(upload).toMatch(/filename="voice.ogg".*OggS.*OpusHead/s);
  expect(result.verdict).toBe(verdict);
  expect(`${result.detail} ${result.mend}`).toMatch(words);
});
