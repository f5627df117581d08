import { randomBytes } from 'node:crypto';
import type { Database } from '../platform/database/database.ts';

/** The secret of this name, which the first replica to ask makes for all. */
export async function readSecret({ prisma }: Database, name: string): Promise<string> {
  await prisma.secret.createMany({ data: { name, value: randomBytes(32).toString('hex') }, skipDuplicates: true });
  return (await prisma.secret.findUniqueOrThrow({ where: { name } })).value;
}
