import { createHash } from 'node:crypto';
import type { Database } from '../../platform/database/database.ts';

/** Each article's vectors, end to end, by the hash of its texts. */
export type Embeddings = Map<string, Int8Array>;

export function hashOf(texts: readonly string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('base64url');
}

export async function loadEmbeddings(database: Database, model: string, hashes: string[]): Promise<Embeddings> {
  const rows = await database.query<{ hash: string; vector: Buffer }>(
    'SELECT hash, vector FROM embeddings WHERE model = $1 AND hash = ANY ($2)',
    [model, hashes],
  );
  return new Map(rows.map(({ hash, vector }) => [hash, new Int8Array(vector)]));
}

export async function saveEmbeddings(database: Database, model: string, embeddings: Embeddings): Promise<void> {
  await database.query(
    `INSERT INTO embeddings (model, hash, vector)
     SELECT $1, hash, vector FROM unnest($2::text[], $3::bytea[]) AS new (hash, vector) ORDER BY hash
     ON CONFLICT DO NOTHING`,
    [model, [...embeddings.keys()], [...embeddings.values()].map((vector) => Buffer.from(vector))],
  );
}

export async function deleteEmbeddings(database: Database, model: string, hashes: string[]): Promise<void> {
  await database.query('DELETE FROM embeddings WHERE model = $1 AND hash = ANY ($2)', [model, hashes]);
}

/** Another model's rows stay as long as their text does, so that trying a model and going back costs nothing. */
export async function pruneEmbeddings(database: Database, keptHashes: string[]): Promise<void> {
  await database.query(
    `DELETE FROM embeddings
     WHERE NOT EXISTS (SELECT FROM string_to_table($1, ' ') AS kept (hash) WHERE kept.hash = embeddings.hash)`,
    [keptHashes.join(' ')],
  );
}
