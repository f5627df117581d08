import type { Redis } from 'ioredis';
import type { Database } from '../../src/platform/database/database.ts';

const TABLES = `
  SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
  WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`;

/** The tables of any schema, and the Redis keys, that hold one of these texts, as text or as bytes. */
export async function findTraces({ pool }: Database, texts: string[], redis?: Redis) {
  const patterns = texts.flatMap((text) => [text, Buffer.from(text).toString('hex')]).map((text) => `%${text}%`);
  const traces: string[] = [];
  for (const { name } of (await pool.query(TABLES)).rows) {
    const { rowCount } = await pool.query(`SELECT FROM ${name} t WHERE t::text ILIKE ANY($1) LIMIT 1`, [patterns]);
    if (rowCount) traces.push(name.replace('public.', ''));
  }
  for (const key of (await redis?.keys('*')) ?? []) {
    const entry = `${key} ${await redis?.get(key)}`;
    if (texts.some((text) => entry.includes(text))) traces.push(key.replace(/:[^:]+$/, ''));
  }
  return traces;
}
