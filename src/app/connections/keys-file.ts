// The running desk's `.env`, as the console may change it. Keys go there and nowhere else.
import { parseConfig } from '../../config/config.ts';
import { editEnvFile, isWritable, proveWritable, readDrafts } from '../../config/env-edit.ts';
import { type Environment, readEnvironment } from '../../config/env-file.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { meaningOf } from './fields.ts';

/** What runs the desk, if it can start it again from a file of variables. */
export interface Host {
  envFile: string;
  /** The variables that the desk was started with. */
  environment: Environment;
  restart(): void;
}

export interface Change {
  /** The variables that get another value. */
  changed: string[];
  /** Writes them and has the desk start again, unless there are none. */
  save(): void;
  /** Only writes them, for a caller that puts them into effect itself. */
  write(): void;
}

export interface KeysFile {
  inEffect: Environment;
  isWritable(): boolean;
  /** The environment sets it, and wins over the file. */
  isFixed(name: string): boolean;
  canSet(name: string): boolean;
  /** Throws unless these can be saved, so call it before anything changes elsewhere. An empty value is turned off. */
  prepare(variables: Environment): Change;
  /** Refuses `work` while other work is under way, or has been saved: it would start from values that are no more. */
  alone<Result>(work: () => Promise<Result>): Promise<Result>;
}

const CANNOT_SAVE = text('This desk cannot save its own keys. Ask whoever installed it to set them.');

export function openKeysFile(host: Host | undefined): KeysFile {
  const inEffect = host?.environment ?? {};
  const isFixed = (name: string): boolean => process.env[name] !== undefined;
  const canWrite = (): boolean => host !== undefined && isWritable(host.envFile);
  let isBusy = false;
  let isRestarting = false;

  function prepare(variables: Environment): Change {
    const names = Object.keys(variables);
    const changed = names.filter((name) => meaningOf(name, variables[name]) !== meaningOf(name, inEffect[name]));
    if (changed.length === 0) return { changed, save: () => {}, write: () => {} };
    if (!host || !canWrite()) throw new UserError(CANNOT_SAVE, 'conflict');
    const name = changed.find(isFixed);
    if (name) {
      throw new UserError(
        text('{name} is set outside .env, so it cannot be changed here. Ask whoever installed the desk.', { name }),
        'conflict',
      );
    }
    const { envFile, restart } = host;
    const own = Object.fromEntries(
      names.filter((each) => !isFixed(each)).map((each) => [each, variables[each] || undefined]),
    );
    // Someone may have edited the file since the start. A fault in it would leave the desk closed.
    parseConfig({ ...readEnvironment(envFile), ...own });
    proveWritable(envFile);

    const edit = (): void => editEnvFile(envFile, { variables: own, drafts: readDrafts(envFile) });
    function write(): void {
      edit();
      Object.assign(inEffect, own);
    }
    function save(): void {
      edit();
      isRestarting = true;
      restart();
    }
    return { changed, save, write };
  }

  return {
    inEffect,
    isWritable: canWrite,
    isFixed,
    canSet: (name) => canWrite() && !isFixed(name),
    prepare,
    async alone(work) {
      if (isBusy || isRestarting) {
        throw new UserError(text('Another connection is being saved. Try again in a moment.'), 'conflict');
      }
      isBusy = true;
      try {
        return await work();
      } finally {
        isBusy = false;
      }
    },
  };
}
