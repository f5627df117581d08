// Tunes V8 for a small server. Only the command does this: a program that embeds Deskhand keeps its own flags.
import { setFlagsFromString } from 'node:v8';

// Optimising Prisma's WebAssembly query compiler takes about 70 MB for good, and no turn runs it.
setFlagsFromString('--liftoff-only');
// With memory to spare, V8 lets the heap grow to four times what is live before it collects.
setFlagsFromString('--heap-growing-percent=50');
