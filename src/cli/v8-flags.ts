// Tunes V8 for a small server. Only the command does this: a program that embeds Deskhand keeps its own flags.
import { setFlagsFromString } from 'node:v8';

// Optimising Prisma's WebAssembly query compiler takes about 70 MB for good, and no turn runs it.
setFlagsFromString('--liftoff-only');
// With memory to spare, V8 lets the heap grow to four times what is live before it collects.
setFlagsFromString('--heap-growing-percent=50');

/**
 * A turn runs hundreds of small functions once each, and Node 20 optimises one only after thousands of calls. A desk
 * that restarts into a backlog would do that work slowly, so it waits a tenth as long. Call it when start-up is over.
 * Later releases have no such flag, and gain nothing from its successor.
 */
export function optimiseSooner(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=6000');
}
