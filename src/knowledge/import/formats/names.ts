import { extname } from 'node:path';

const FORMAT_BY_EXTENSION = {
  '.csv': 'csv',
  '.tsv': 'csv',
  '.xlsx': 'xlsx',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.html': 'html',
  '.htm': 'html',
  '.txt': 'text',
  '.pdf': 'pdf',
  '.docx': 'docx',
  '.jsonl': 'json-lines',
  '.ndjson': 'json-lines',
  '.json': 'json-lines',
} as const;

export type Format = (typeof FORMAT_BY_EXTENSION)[keyof typeof FORMAT_BY_EXTENSION];

export const EXTENSIONS = Object.keys(FORMAT_BY_EXTENSION);

export function formatOf(fileName: string): Format | undefined {
  const formats: Record<string, Format> = FORMAT_BY_EXTENSION;
  return formats[extname(fileName).toLowerCase()];
}
