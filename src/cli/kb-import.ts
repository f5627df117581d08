import { Command, Option } from 'commander';
import { describeImport } from '../knowledge/import/audit-details.ts';
import { notImported, type Outcome, totalOf } from '../knowledge/import/outcome.ts';
import { listSome } from '../knowledge/import/reading.ts';
import type { GivenOptions } from '../knowledge/import/remembered.ts';
import type { ImportOptions, Progress } from '../knowledge/import/run.ts';
import { UserError } from '../platform/errors.ts';
import { truncate } from '../platform/text.ts';
import { SECOND } from '../platform/timing.ts';
import { audit } from './audit.ts';
import { describeDoubts } from './kb-doubts.ts';
import { printable, summarise } from './kb-results.ts';
import { readConfig, withDesk } from './with-desk.ts';

interface Flags extends GivenOptions, Pick<ImportOptions, 'dryRun' | 'source' | 'conflicts' | 'restore'> {
  allowPrivate?: boolean;
}

const MARKS = { added: '+', updated: '~', removed: '-', unchanged: '=' } as const;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** One line that is rewritten on a terminal. Elsewhere, a line every few seconds. */
function createProgressLine(): { show(progress: Progress): void; clear(): void } {
  const { stderr } = process;
  const clear = (): void => void (stderr.isTTY && stderr.write('\r\x1b[K'));
  let shownAt = 0;
  return {
    clear,
    show({ stage, name, done, total }): void {
      const line = printable(`${total > 1 ? `[${done + 1}/${total}] ` : ''}${stage} ${name}`);
      clear();
      if (stderr.isTTY) stderr.write(truncate(line, (stderr.columns || 80) - 1));
      else if (Date.now() - shownAt > 2 * SECOND) {
        console.error(line);
        shownAt = Date.now();
      }
    },
  };
}

function describeConflicts({ conflicts }: Outcome, choice: Flags['conflicts']): string[] {
  if (conflicts.length === 0) return [];
  const titles = listSome(conflicts.map(({ edited }) => `"${edited.title}"`));
  const result = choice === 'replace' ? 'The source wins.' : 'The edits are kept.';
  const advice = choice ? '' : ' Settle it with --conflicts keep or --conflicts replace.';
  return [`Edited here, and changed or removed in the source too: ${titles}. ${result}${advice}`];
}

function describeLookalikes({ mayReplace = [] }: Outcome): string[] {
  if (mayReplace.length === 0) return [];
  return [
    `It may be a new version of ${mayReplace.join(' or ')}, whose articles are kept beside its own.`,
    'To replace a source, name it with --source. To drop one, use `kb remove --source`.',
  ];
}

function report(outcome: Outcome, choice: Flags['conflicts']): void {
  const { name, status, notes, preview } = outcome;
  if (status !== 'imported') {
    console.error(printable(`${name}: ${status === 'failed' ? 'not imported' : status}. ${notes.join(' ')}`));
    return;
  }
  console.log(printable(`${name}: ${summarise(outcome)}`));
  const changed = preview.filter(({ change }) => change !== 'unchanged');
  for (const { change, title, body } of changed) {
    console.log(
      `  ${MARKS[change]} ${truncate(title, 110)}\n      ${truncate(body.replace(/\s+/g, ' '), 100)}`.trimEnd(),
    );
  }
  const unseen = outcome.added + outcome.updated + outcome.removed - changed.length;
  if (preview.length > 0 && unseen > 0) console.log(`  and ${unseen} more`);
  for (const { id, title } of outcome.leftOut ?? [])
    console.log(printable(`  x ${truncate(title, 110)} (--restore ${id})`));
  for (const note of [...notes, ...describeLookalikes(outcome), ...describeConflicts(outcome, choice)])
    console.error(printable(`  ${note}`));
  for (const line of describeDoubts(outcome)) console.error(printable(line));
}

async function importAll(targets: string[], { allowPrivate, ...flags }: Flags): Promise<void> {
  if (flags.source && targets.length > 1) throw new UserError('A source can be named only for a single file.');
  const config = readConfig();
  const progress = createProgressLine();
  const outcomes: Outcome[] = [];
  const onOutcome = (outcome: Outcome): void => {
    progress.clear();
    outcomes.push(outcome);
    report(outcome, flags.conflicts);
  };
  const options = { ...flags, onOutcome, onProgress: progress.show };

  await withDesk(
    'records',
    async ({ importer, database }) => {
      for (const target of targets) {
        const isUrl = /^[a-z]+:\/\//i.test(target);
        await (isUrl ? importer.fromUrl(target, options) : importer.fromPath(target, options)).catch(
          (error: unknown) => {
            if (!(error instanceof UserError)) throw error;
            onOutcome(notImported(target.replace(/\/\/[^/]*@/, '//'), 'failed', error.message));
          },
        );
      }
      const detail = flags.dryRun ? null : describeImport(outcomes);
      if (detail) await audit({ database }, 'article.import', detail);
    },
    { ...config, importAllowPrivate: allowPrivate ?? config.importAllowPrivate },
  );

  const failed = outcomes.filter(({ status }) => status === 'failed').length;
  if (outcomes.length > 1)
    console.log(`In all: ${summarise(totalOf(outcomes))}${failed ? `; ${failed} not imported` : ''}`);
  if (flags.dryRun) console.log('This was a dry run: nothing was changed.');
  if (failed > 0) process.exitCode = 1;
}

export const kbImportCommand = new Command('import')
  .description('add or update articles from tables, catalogues, documents, web pages or the export of another desk')
  .argument('<path-or-url...>', 'files, folders, web pages or sitemaps')
  .option('--dry-run', 'show what would change, and change nothing')
  .option('--question <column>', "a table's question column, by name or number; may be repeated", collect)
  .option('--answer <column>', "a table's answer column, by name or number; may be repeated", collect)
  .option(
    '--include <column>',
    "a catalogue's column to give to customers, such as a trade price; may be repeated",
    collect,
  )
  .option('--exclude <column>', "a catalogue's column to keep from customers; may be repeated", collect)
  .option('--detect', 'forget the columns and the code page that the source remembers')
  .option('--restore <id>', 'bring back an article that was deleted here; may be repeated', collect)
  .option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1251')
  .option('--source <name>', 'file the articles under this source, replacing what it has')
  .addOption(
    new Option('--conflicts <choice>', 'keep or replace an edit made here whose source has changed too').choices([
      'keep',
      'replace',
    ]),
  )
  .option('--allow-private', 'fetch from private addresses too, such as an intranet')
  .action(importAll);
