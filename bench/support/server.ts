// A server in a process of its own, and what it uses of the machine. That is read from /proc, so it needs Linux.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Server {
  url: string;
  pid: number;
  close(): Promise<void>;
}

export async function startServer(program: string[], env: Record<string, string>): Promise<Server> {
  // Started away from the checkout, whose .env may name real services.
  const cwd = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  const server = spawn(process.execPath, program, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const [banner] = await Promise.race([once(server.stdout, 'data'), exited]);
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(banner))?.[0];
  if (!url || !server.pid) throw new Error('The server did not start.');
  return {
    url,
    pid: server.pid,
    async close(): Promise<void> {
      server.kill();
      await exited;
      rmSync(cwd, { recursive: true });
    },
  };
}

export const statusKilobytes = (pid: number, field: string): number =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);

/** With that of its child processes. */
export function residentKilobytes(pid: number): number {
  const own = statusKilobytes(pid, 'VmRSS');
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  return children.reduce((sum, child) => sum + residentKilobytes(Number(child)), own);
}

/** The time that a process has had on a processor. `tid` narrows it to one thread. */
export function processorMs(pid: number, tid?: number): number {
  const stat = readFileSync(tid ? `/proc/${pid}/task/${tid}/stat` : `/proc/${pid}/stat`, 'utf8');
  const [user, system] = stat.split(') ')[1]?.split(' ').slice(11, 13) ?? [];
  return 10 * (Number(user) + Number(system));
}
