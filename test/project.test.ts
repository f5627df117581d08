import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { variablesSchema } from '../src/config/variables.ts';
import { kindsWith, MESSAGE_KINDS } from '../src/platform/message-kinds.ts';
import { DEFAULT_SETTINGS } from '../src/settings/schema.ts';

const read = (path: string) => readFileSync(path, 'utf8');
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);
const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (file) => pattern.test(file) && !file.includes('generated'),
  );

describe('the layout', () => {
  /** Each may import only those before it. */
  const LAYERS =
    `platform config language settings audit knowledge model tools handoff conversation whatsapp accounts inbox
    insights review privacy http app index cli console`.split(/\s+/);
  const layerOf = (path: string) => path.split('/')[0].replace(/\.ts$/, '');
  const posix = (path: string) => path.replaceAll(sep, '/');
  const files = filesIn('src', /\.tsx?$/).map(posix);
  const imports = files.flatMap((file) =>
    matches(read(join('src', file)), /(?:from |import\(|import )'([^']+)'/g).map((target) => ({ file, target })),
  );
  const ownImports = imports
    .filter(({ target }) => target.startsWith('.'))
    .map(({ file, target }) => ({ file, target: posix(join(dirname(file), target)) }));

  test('has imports that point one way', () => {
    const wrongWay = ownImports.filter(({ file, target }) => {
      const [from, to] = [file, target].map((path) => LAYERS.indexOf(layerOf(path)));
      return from < 0 || to < 0 || to > from;
    });
    expect(ownImports.length).toBeGreaterThan(100);
    expect(wrongWay).toEqual([]);
  });

  test('keeps the jobs of a conversation in order: the log, delivery, the dialogue, the turn, intake', () => {
    const rankOf = (path: string) =>
      ['log', 'delivery', 'dialogue', 'turn', 'intake'].findIndex((job) => path.startsWith(`conversation/${job}/`));
    expect(ownImports.filter(({ file, target }) => rankOf(file) >= 0 && rankOf(target) > rankOf(file))).toEqual([]);
  });

  test('has no cycle of imports, not even of types', () => {
    const cycles: string[][] = [];
    const cleared = new Set<string>();
    function visit(path: string[], file: string) {
      if (path.includes(file)) cycles.push(path.slice(path.indexOf(file)));
      if (path.includes(file) || cleared.has(file)) return;
      for (const { target } of ownImports.filter((each) => each.file === file)) visit([...path, file], target);
      cleared.add(file);
    }
    for (const file of files) visit([], file);
    expect(cycles).toEqual([]);
  });

  test('lets only the wiring name a provider, and only its pack a language', () => {
    const roomOf = (path: string) => /^(whatsapp\/\w+|language\/\w\w)\//.exec(path)?.[1];
    const outsiders = ownImports.filter(({ file, target }) => roomOf(target) && roomOf(target) !== roomOf(file));
    expect(new Set(outsiders.map(({ file }) => file))).toEqual(new Set(['app/provider.ts', 'language/packs.ts']));
  });

  test.each([
    ['express', 'http/'],
    ['twilio', 'whatsapp/twilio/'],
    ['openai', 'model/'],
  ])('keeps %s in %s', (name, folder) => {
    const users = imports.filter(({ target }) => target.split('/')[0] === name).map(({ file }) => file);
    expect(users).not.toEqual([]);
    expect(users.filter((file) => !file.startsWith(folder))).toEqual([]);
  });

  test('says in one place who is a real customer', () => {
    const comparing = files.filter((file) => /(=|<>|IN \() ?'whatsapp'/.test(read(join('src', file))));
    expect(comparing).toEqual(['platform/channels.ts']);
  });

  test('names in SQL only kinds of message and traits that the table of kinds has', () => {
    const sql = filesIn('prisma/functions', /\.sql$/).map((file) => read(join('prisma/functions', file)));
    const all = [...sql, ...files.map((file) => read(join('src', file)))].join('\n');
    // `p` is a push, which has kinds of its own.
    const kinds = matches(all, /(?<!p\.|const |, )\bkind (?:=|<>|IN|NOT IN) (\(.*?\)|'\w+')/g).flatMap((list) =>
      matches(list, /'(\w+)'/g),
    );
    expect(kinds).toContain('handoff');
    expect(kinds.filter((kind) => !MESSAGE_KINDS.includes(kind))).toEqual([]);
    const traits = matches(all, /(?:kinds_with\(|has_written_since\(.*?)'(\w+)'/g);
    expect(traits).toContain('supersedes');
    expect(traits.filter((trait) => kindsWith(trait).length === 0)).toEqual([]);
  });

  test('is mirrored by the tests', () => {
    const folders = filesIn('test', /\.test\.ts$/).map((file) => posix(dirname(file)));
    const strays = folders.filter((folder) => !existsSync(join('src', folder)));
    expect(new Set(strays)).toEqual(new Set(['browser', 'examples', 'releases']));
  });
});

describe('the docs', () => {
  const variables = Object.keys(variablesSchema.shape).sort();
  const configuration = read('docs/reference/configuration.md');
  const pages = ['README.md', ...filesIn('docs', /\.md$/).map((page) => join('docs', page))];

  test('list exactly the variables that are read', () => {
    expect(matches(read('.env.example'), /^(?:# )?([A-Z_]+)=/gm).sort()).toEqual(variables);
    expect(matches(configuration, /^\| `([A-Z_]+)` /gm).sort()).toEqual(variables);
  });

  test('list exactly the settings', () => {
    expect(matches(configuration, /^\| `([a-z]\w+)` /gm).sort()).toEqual(Object.keys(DEFAULT_SETTINGS).sort());
  });

  test('link only to pages and headings that exist', () => {
    const anchorsOf = (page: string) =>
      matches(read(page), /^#+ (.*)/gm).map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = pages.flatMap((page) =>
      matches(read(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
        const [path, anchor] = link.split('#');
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      }),
    );
    expect(broken).toEqual([]);
  });
});
