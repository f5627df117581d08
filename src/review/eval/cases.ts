import { readFileSync } from 'node:fs';
import { getConversation } from '../../conversation/log/list.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { maskCardNumbersIn } from '../../language/card-numbers.ts';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { refuseIfChanged, type Was } from '../../platform/input/was.ts';
import { packagePath } from '../../platform/paths.ts';
import { text } from '../../platform/texts/text.ts';
import type { Case, Expectation, KnownCase } from './case.ts';
import { parseCases } from './case-file.ts';

const noSuchCase = (): UserError => new UserError(text('There is no such test.'), 'not_found');

/** Like the sample articles that they test, they are never stored. */
function readSampleCases(): KnownCase[] {
  const cases = parseCases(readFileSync(packagePath('examples/shop-cases.jsonl'), 'utf8'));
  return cases.map((each) => ({ ...each, id: `sample:${each.name}`, origin: 'sample' }));
}

const fromRow = ({ id, name, messages, stubs, expect }: Prisma.EvalCaseModel): KnownCase => ({
  id,
  name,
  messages,
  stubs: stubs as Case['stubs'],
  expect: expect as Expectation,
  origin: 'saved',
});

/** The saved cases, newest first, and then the sample shop's while its articles are in use. */
export async function listCases(parts: { database: Database; knowledge: KnowledgeBase }): Promise<KnownCase[]> {
  const rows = await parts.database.prisma.evalCase.findMany({ orderBy: [{ createdAt: 'desc' }, { id: 'asc' }] });
  const saved = rows.map(fromRow);
  return parts.knowledge.usesSamples() ? [...saved, ...readSampleCases()] : saved;
}

const masked = ({ name, messages, stubs = [], expect }: Case): Case =>
  maskCardNumbersIn({ name, messages, stubs, expect });

/** Prisma cannot tell that `unknown` arguments and results are JSON. */
const toRow = (stored: Case): { name: string; messages: string[]; stubs: object; expect: object } => ({
  stubs: [],
  ...stored,
});

/** Nobody owns what was typed in the simulator, whose customer is deleted each time it starts again. */
async function ownerOf(database: Database, conversationId: string): Promise<string | undefined> {
  const { channel, customer } = await getConversation(database, conversationId);
  return channel === 'simulator' ? undefined : customer.id;
}

/** A case that is made from a conversation belongs to its customer, and is erased with them. */
export async function addCase(database: Database, given: Case, conversationId?: string): Promise<KnownCase> {
  const customerId = conversationId && (await ownerOf(database, conversationId));
  const data = masked(given);
  const { id } = await database.prisma.evalCase.create({ data: { ...toRow(data), customerId } });
  return { ...data, id, origin: 'saved' };
}

/** Its last result goes too, since that was the result of another test. */
export async function changeCase({ prisma }: Database, id: string, given: Case, was?: Was): Promise<KnownCase> {
  const data = masked(given);
  await prisma.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM eval_cases WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
    const row = await tx.evalCase.findUnique({ where: { id } });
    if (!row) throw noSuchCase();
    refuseIfChanged(fromRow(row), was);
    await tx.evalCase.update({ where: { id }, data: toRow(data) });
    await tx.evalResult.deleteMany({ where: { caseId: id } });
  });
  return { ...data, id, origin: 'saved' };
}

export async function deleteCase({ prisma }: Database, id: string): Promise<void> {
  const { count } = await prisma.evalCase.deleteMany({ where: { id } });
  if (count === 0) throw noSuchCase();
}
