import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { variablesSchema } from '../src/config/variables.ts';
import { DEFAULT_SETTINGS } from '../src/settings/schema.ts';

const read = (path: string) => readFileSync(path, 'utf8');
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);
const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (file) => pattern.test(file) && !file.includes('generated'),
  );

describe('imports', () => {
  /** Each may import only those before it. */
  const LAYERS =
    'platform config language settings knowledge model handoff conversation whatsapp accounts doctor inbox review desk http app index cli console'.split(
      ' ',
    );
  const layerOf = (path: string) => path.split(sep)[0].replace(/\.ts$/, '');
  const imports = filesIn('src', /\.tsx?$/).flatMap((file) =>
    matches(read(join('src', file)), /(?:from |import\(|import )'([^']+)'/g).map((target) => ({ file, target })),
  );

  test('point one way', () => {
    const wrongWay = imports.filter(({ file, target }) => {
      if (!target.startsWith('.')) return false;
      const [from, to] = [file, normalize(join(dirname(file), target))].map((path) => LAYERS.indexOf(layerOf(path)));
      return from < 0 || to < 0 || to > from;
    });
    expect(imports.length).toBeGreaterThan(100);
    expect(wrongWay).toEqual([]);
  });

  test.each([
    ['express', ['http']],
    ['twilio', ['whatsapp', 'doctor']],
    ['openai', ['model']],
  ])('of %s stay in %j', (name, layers) => {
    const users = imports.filter(({ target }) => target.split('/')[0] === name).map(({ file }) => layerOf(file));
    expect(new Set(users)).toEqual(new Set(layers));
  });
});

describe('the docs', () => {
  const variables = Object.keys(variablesSchema.shape).sort();
  const configuration = read('docs/configuration.md');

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
    const broken = ['README.md', ...filesIn('docs', /\.md$/).map((page) => join('docs', page))].flatMap((page) =>
      matches(read(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
        const [path, anchor] = link.split('#');
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      }),
    );
    expect(broken).toEqual([]);
  });
});
