import { buffer } from 'node:stream/consumers';
import { zipSync } from 'fflate';
import yauzl from 'yauzl';
import { UserError } from '../../../platform/errors.ts';
import { LIMITS, megabytes, overLimit } from '../limits.ts';

/**
 * Unpacks the XML of an Office file within the limits, and packs it again uncompressed. The parser then sees only
 * bytes that were counted, whatever the original's headers say. Pictures and other media are never unpacked.
 */
export async function repackOfficeFile(bytes: Uint8Array): Promise<Buffer> {
  // yauzl stops an entry as soon as it outgrows its declared size, so the declared sizes can be added up.
  const zip = await yauzl.fromBufferPromise(Buffer.from(bytes), { validateEntrySizes: true, autoClose: false });
  if (zip.entryCount > LIMITS.zipEntries) throw overLimit(`It holds ${zip.entryCount} parts.`, LIMITS.zipEntries);

  const entries: yauzl.Entry[] = [];
  for await (const entry of zip.eachEntry()) if (/\.(xml|rels)$/i.test(entry.fileName)) entries.push(entry);
  const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  if (size > LIMITS.unpackedBytes) {
    throw overLimit(`It unpacks to ${megabytes(size)}.`, megabytes(LIMITS.unpackedBytes));
  }

  const parts: Record<string, Uint8Array> = {};
  for (const entry of entries) {
    parts[entry.fileName] = await buffer(await zip.openReadStreamPromise(entry)).catch(() => {
      throw new UserError(`It is damaged: ${entry.fileName} does not unpack to the size that it declares.`);
    });
  }
  return Buffer.from(zipSync(parts, { level: 0 }));
}
