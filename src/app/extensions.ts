import type { ModelErrorHook } from '../conversation/dialogue/model/error-hook.ts';
import type { ComposerAction } from '../inbox/actions/action.ts';
import type { Tool } from '../tools/tool.ts';

/** What a program that embeds Deskhand may add. */
export interface Extensions {
  onModelError?: ModelErrorHook;
  tools?: Tool[];
  actions?: ComposerAction[];
}
