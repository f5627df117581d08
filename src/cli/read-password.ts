import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { UserError } from '../platform/errors.ts';
import { decodeText } from '../platform/text.ts';

async function askUnseen(question: string): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true });
  process.stderr.write(question);
  try {
    return await terminal.question('');
  } catch {
    throw new UserError('Cancelled.');
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}

/** Typed or piped, never an argument, which the shell's history and `ps` would show. Empty if none is given. */
export async function readPassword(): Promise<string> {
  if (!process.stdin.isTTY) return decodeText(await buffer(process.stdin)).split(/\r?\n/)[0] ?? '';
  const password = await askUnseen('Password (leave empty to generate one): ');
  if (password && password !== (await askUnseen('Once more: '))) throw new UserError('The two passwords differ.');
  return password;
}
