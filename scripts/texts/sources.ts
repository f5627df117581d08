// Finds the texts in the source: the first argument of each `t`, `rich` and `text`.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { type ESTree, parseSync, Visitor } from 'vite';

export interface Sources {
  /** The texts of each catalogue file, such as `console-first/inbox.json`. */
  byFile: Map<string, Set<string>>;
  /** Words that would be shown in English whatever the language. */
  faults: string[];
}

const WORDING_FUNCTIONS = { console: ['t', 'rich'], server: ['text'] };
const SPOKEN_ATTRIBUTE = /^(aria-label|alt|title|label|hint|placeholder|description|heading)$/;
/** Names and codes read the same in every language. */
const NEEDS_NO_TRANSLATION =
  /^\P{L}*(Deskhand|WhatsApp|Meta|Twilio|Shopify|WooCommerce|[A-Z]+|\S*[\d_./@]\w\S*)?\P{L}*$/u;

/** Files whose errors no console shows: they are for the terminal, start-up or a provider. */
const ENGLISH_ONLY = /^src\/(cli|config|platform)\/|\/(webhooks|console-files|case-file)\.ts$|\/http\/server\.ts$/;
/** What takes a sentence for the console, and as which argument. */
const SENTENCE_AT: Record<string, number> = { UserError: 0, UnclearError: 0, overLimit: 0, recordEvent: 4 };

const read = (file: string): string => readFileSync(file, 'utf8');

function loadedWith(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, target = ''] of read(file).matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']+\.tsx?)'/gm))
    loadedWith(posix.join(posix.dirname(file), target), found);
  return found;
}

/** The literals that an expression can come to. */
function literalsOf(node: ESTree.Node | null | undefined): string[] {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? [node.value] : [];
  if (node?.type === 'TemplateLiteral') return [node.quasis.map(({ value }) => value.cooked).join('0')];
  if (node?.type === 'JSXExpressionContainer') return literalsOf(node.expression);
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(literalsOf);
  if (node?.type === 'LogicalExpression') return literalsOf(node.right);
  return [];
}

function scan(file: string, functions: string[]): { texts: string[]; faults: string[] } {
  const code = read(file);
  const texts: string[] = [];
  const faults: string[] = [];
  const fault = ({ start }: ESTree.Node, words: string): number =>
    faults.push(`${file}:${code.slice(0, start).split('\n').length} ${words}`);
  function checkShown(node: ESTree.Node, shown: string[]): void {
    for (const words of shown)
      if (!NEEDS_NO_TRANSLATION.test(words)) fault(node, `shows "${words.trim().replace(/\s+/g, ' ')}" untranslated`);
  }
  function checkChildren({ children }: ESTree.JSXElement | ESTree.JSXFragment): void {
    for (const child of children) checkShown(child, child.type === 'JSXText' ? [child.value] : literalsOf(child));
  }
  function checkSentence({ callee, arguments: given }: ESTree.CallExpression | ESTree.NewExpression): void {
    if (callee.type === 'Identifier' && Object.hasOwn(SENTENCE_AT, callee.name) && !ENGLISH_ONLY.test(file))
      checkShown(callee, literalsOf(given[SENTENCE_AT[callee.name] ?? 0]));
  }
  // A file in the texts' own folder imports them as a neighbour.
  const home = posix.dirname(file).endsWith('/texts') ? '\\./' : "[^']*texts/";
  const imported = functions.filter((name) => new RegExp(`import {[^}]*\\b${name}\\b[^}]*} from '${home}`).test(code));

  new Visitor({
    NewExpression: checkSentence,
    CallExpression(call) {
      checkSentence(call);
      const {
        callee,
        arguments: [source],
      } = call;
      if (callee.type !== 'Identifier' || !imported.includes(callee.name)) return;
      if (source?.type === 'Literal' && typeof source.value === 'string') texts.push(source.value);
      else fault(callee, `needs a plain string as the first argument of ${callee.name}`);
    },
    JSXElement(element) {
      const { name } = element.openingElement;
      if (!(name.type === 'JSXIdentifier' && ['code', 'kbd'].includes(name.name))) checkChildren(element);
    },
    JSXFragment: checkChildren,
    JSXAttribute({ name, value }) {
      if (name.type === 'JSXIdentifier' && SPOKEN_ATTRIBUTE.test(name.name)) checkShown(name, literalsOf(value));
    },
  }).visit(parseSync(file, code).program);
  return { texts, faults };
}

export function findSources(): Sources {
  const first = loadedWith('src/console/main.tsx');
  const sources: Sources = { byFile: new Map(), faults: [] };
  for (const path of readdirSync('src', { recursive: true, encoding: 'utf8' }).sort()) {
    const file = `src/${path.replaceAll('\\', '/')}`;
    if (!/\.tsx?$/.test(file) || file.includes('/generated/')) continue;
    const [, room, screen] = file.split('/');
    const { texts, faults } = scan(file, WORDING_FUNCTIONS[room === 'console' ? 'console' : 'server']);
    const name = room === 'console' ? `console-${first.has(file) ? 'first' : 'later'}/${screen}` : `server/${room}`;
    if (texts.length > 0)
      sources.byFile.set(`${name}.json`, new Set([...(sources.byFile.get(`${name}.json`) ?? []), ...texts]));
    sources.faults.push(...faults);
  }
  return sources;
}
