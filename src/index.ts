import type { Extensions } from './app/extensions.ts';
import { type OpenDesk, openDesk } from './app/open-desk.ts';
import { parseConfig } from './config/config.ts';
import { type Environment, readEnvironment } from './config/env-file.ts';
import type { Tool } from './tools/tool.ts';

export type { ModelErrorEvent, ModelErrorHook, ModelErrorRemedy } from './conversation/dialogue/model/error-hook.ts';
export type { ActionContext, ComposerAction } from './inbox/actions/action.ts';
export type { Tool, ToolArguments, ToolContext, ToolCustomer } from './tools/tool.ts';

/** A tool whose `run` names the type of its own arguments. It has no signature, so that other tools' are inferred. */
type TypedTool = Omit<Tool, 'run'> & { run: CallableFunction };

export interface DeskhandOptions extends Omit<Extensions, 'tools'> {
  tools?: (Tool | TypedTool)[];
  /** Variables that win over the process's own and over `.env`. */
  env?: Environment;
}

export interface Deskhand {
  /** Migrates, listens and starts the background work, as `deskhand serve` does. */
  start(): Promise<{ url: string }>;
  /** Finishes the turns under way, then closes. */
  stop(): Promise<void>;
}

/** Deskhand inside your own program. It throws at once if a setting is bad. */
export function createDeskhand({ env, ...extensions }: DeskhandOptions = {}): Deskhand {
  const config = parseConfig({ ...readEnvironment(), ...env });
  let opening: Promise<OpenDesk> | undefined;

  return {
    async start(): Promise<{ url: string }> {
      opening ??= openDesk(config, 'serve', extensions as Extensions).catch((error: unknown) => {
        opening = undefined;
        throw error;
      });
      const { url = '' } = await opening;
      return { url };
    },
    async stop(): Promise<void> {
      const desk = await opening?.catch(() => undefined);
      opening = undefined;
      await desk?.close();
    },
  };
}
