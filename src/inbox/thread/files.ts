import { FETCH_TIMEOUT_MS } from '../../conversation/files/keeper.ts';
import { MAX_FILE_BYTES } from '../../conversation/files/limits.ts';
import { type FileParts, openFile } from '../../conversation/files/open.ts';
import type { StoredFile } from '../../conversation/files/store.ts';
import { REAL_CHANNEL } from '../../platform/channels.ts';
import { messageOf, UserError } from '../../platform/errors.ts';
import { redact } from '../../platform/health/log.ts';
import { text } from '../../platform/texts/text.ts';

export interface ThreadFiles {
  /** A message's file. It fails in words for staff. */
  open(messageId: number, position: number): Promise<StoredFile>;
  /** The most bytes that this business number can send in one file. */
  largestFrom(sender: string): Promise<number>;
}

export const createThreadFiles = (parts: FileParts): ThreadFiles => ({
  open: (messageId, position) =>
    openFile(parts, { messageId, position }, AbortSignal.timeout(FETCH_TIMEOUT_MS)).catch((error: unknown) => {
      if (error instanceof UserError) throw error;
      const cause = redact(messageOf(error));
      throw new UserError(text('The file could not be fetched. {cause}', { cause }), 'upstream_failed');
    }),
  largestFrom: async (sender) => (await parts.channels[REAL_CHANNEL]?.largestFile?.(sender)) ?? MAX_FILE_BYTES,
});
