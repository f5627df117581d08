import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { readCaseFile } from '../../src/review/eval/case-file.ts';
import { runCases } from '../../src/review/eval/run.ts';
import { startDesk } from '../support/desk.ts';
import { type Behaviour, type ChatRequest, callTool, resultIn, unansweredIn } from '../support/fake-model.ts';

const date = '2027-03-15';

function receptionist(request: ChatRequest): Behaviour {
  const result = resultIn(request);
  if (result?.includes('"free"')) return { output: { reply: 'Which time?', choices: result.match(/\d\d:\d\d/g) } };
  if (result) return { output: { reply: result } };
  const asked = unansweredIn(request).join();
  const offer = request.messages.findLast(({ role }) => role === 'assistant')?.content;
  const time = offer?.match(/\d\d:\d\d/g)?.[Number(asked) - 1];
  if (time) return callTool('book', { date, time });
  return asked.includes('my bookings') ? callTool('my_bookings', {}) : callTool('free_times', { date });
}

test('free times are offered as choices, and a time is booked once, for the customer who confirms first', async () => {
  const diary = spawn(process.execPath, ['examples/bookings/server.js'], { env: { BOOKINGS_PORT: '0' } });
  onTestFinished(() => void diary.kill());
  const url = String(/http\S+/.exec(String(await once(diary.stdout, 'data'))));
  const { desk, model, customer } = await startDesk({ TOOL_BOOKINGS_KEY: 'example-key' });
  const tools = readFileSync('examples/bookings/tools.json', 'utf8').replaceAll('http://127.0.0.1:4020/mcp', url);
  await desk.settings.update({ tools: JSON.parse(tools) });
  model.behave = receptionist;

  // A test case's stub stands in for the server, so 11:30 is still free afterwards.
  const { results } = await runCases(desk, (await readCaseFile('examples/bookings/cases.jsonl')).cases);
  expect(results.map(({ failures }) => failures)).toEqual([[]]);

  const [ana, ben] = [customer(), customer()];
  for (const each of [ana, ben]) {
    expect(await each.ask('What is free on Monday?')).toMatch(/1\W+10:00\n2\W+11:30\n3\W+15:00/);
    expect(await each.ask('2')).toContain(`Book ${date} at 11:30?`);
  }
  expect(await ana.ask('yes')).toContain('B-1');
  expect(await ben.ask('yes')).toContain('has just been taken');
  await ana.ask('yes');
  expect((await ana.ask('Show my bookings')).match(/B-\d/g)).toEqual(['B-1']);
  expect(await ben.ask('Show my bookings')).toBe('Nothing was found.');
});
