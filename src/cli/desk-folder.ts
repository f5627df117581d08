// With no DATABASE_URL, a desk lives in the folder that it was started in. A command run elsewhere finds none.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Config } from '../config/config.ts';
import { hasCluster } from '../platform/embedded/cluster.ts';
import { UserError } from '../platform/errors.ts';

/** From a new desk, these would give an empty answer that looks like a true one. */
const NEED_A_DESK =
  /^(backup|starter|export|insights|customer|kb (export|sources|remove)|user (list|reset-password|disable|enable))\b/;

/** A clone, or a project that has installed the package. */
const holdsDeskhand = (folder: string): boolean =>
  ['prisma/functions/commit_turn.sql', 'node_modules/deskhand'].some((path) => existsSync(join(folder, path)));

/** Whether nothing says that a desk is meant to be here. */
export function isAstray(): boolean {
  const isNamed = process.env.DATA_DIR?.trim() || process.env.DATABASE_URL?.trim();
  return !isNamed && !existsSync('.env') && !hasCluster('data') && !holdsDeskhand('.');
}

function deskAbove(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder) return undefined;
  const isDesk = holdsDeskhand(parent) && (hasCluster(join(parent, 'data')) || existsSync(join(parent, '.env')));
  return isDesk ? parent : deskAbove(parent);
}

export const WAY_BACK = 'Run this in the folder where you start Deskhand, or set DATA_DIR or DATABASE_URL.';

/** `command` is its words after `deskhand`, such as `kb import`. */
export function refuseWrongFolder(command: string): void {
  if (!isAstray()) return;
  const above = deskAbove(process.cwd());
  if (above) {
    throw new UserError(`Your desk is in ${above}, so run this there. For a second desk here, set DATA_DIR=./data.`);
  }
  if (NEED_A_DESK.test(command)) throw new UserError(`There is no desk in ${process.cwd()}. ${WAY_BACK}`);
}

export function announceNewDesk({ databaseUrl, dataDir }: Config, say = console.error): void {
  if (databaseUrl || hasCluster(dataDir)) return;
  const doubt = isAstray() ? ` Did you mean one that you have already? ${WAY_BACK}` : '';
  say(`Making a new desk in ${dataDir}.${doubt}`);
}
