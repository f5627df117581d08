// Changes a `.env`, and leaves every line that it does not change as the bytes that it was.
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, UserError } from '../platform/errors.ts';
import { type Environment, parseAssignment, readLines, variablesIn } from './env-file.ts';
import type { Line, Lines } from './env-lines.ts';

/** A draft is a comment, since half of a provider's variables would keep the desk from starting. */
const DRAFT = '# Not in use until `deskhand setup` is finished: ';

const PRIVATE = 0o600;
const OWNER_WRITES = 0o200;

const isDraft = ({ text }: Line): boolean => text.startsWith(DRAFT);

export const readDrafts = (file: string): Environment =>
  variablesIn(
    readLines(file)
      .lines.filter(isDraft)
      .map(({ text }) => ({ text: text.slice(DRAFT.length) })),
  );

/** Single quotes come first, because a shell and Docker Compose also take what is in them as it is. */
function writeAssignment(lead: string, value: string, comment = ''): string {
  const spellings = [...(/^[\w@%+=:,./-]*$/.test(value) ? [value] : []), `'${value}'`, `"${value}"`, `\`${value}\``];
  const line = spellings
    .map((spelling) => lead + spelling + comment.replace(/^#/, ' #'))
    .find((text) => !/[\r\n]/.test(text) && parseAssignment(text)?.value === value);
  if (!line) throw new UserError(`The value of ${parseAssignment(lead)?.name} cannot be written on one line of .env.`);
  return line;
}

function set(lines: Line[], name: string, value: string, create: Lines['create']): Line[] {
  // The last line with a name is the one that counts.
  const at = lines.findLastIndex(({ text }) => parseAssignment(text)?.name === name);
  const line = lines[at];
  const present = line && parseAssignment(line.text);
  if (!present) {
    const example = lines.findIndex(({ text }) => parseAssignment(text.replace(/^#/, ''))?.name === name);
    return lines.toSpliced(example < 0 ? lines.length : example + 1, 0, create(writeAssignment(`${name}=`, value)));
  }
  if (present.value === value) return lines;

  const lead = present.lead.replaceAll('\uFFFD', ' ');
  const changed = create(writeAssignment(present.value ? lead : lead.trimEnd(), value, present.comment), line.ending);
  if (!changed.text.includes('\uFFFD')) return lines.with(at, changed);
  // Its comment is in a legacy code page, so only the old bytes can keep it.
  const comment = line.raw.slice(line.raw.lastIndexOf(present.comment.split('\uFFFD')[0] ?? ''));
  const bare = create(writeAssignment(lead, value), line.ending);
  return lines.with(at, { ...changed, raw: bare.raw + comment.replace(/^#/, ' #') });
}

/** The value stays, as a comment: a provider may never show a secret again. */
const turnOff = (lines: Line[], name: string): Line[] =>
  lines.map((line) => {
    const present = parseAssignment(line.text);
    return present?.name === name && present.value ? { ...line, text: `# ${line.text}`, raw: `# ${line.raw}` } : line;
  });

export interface EnvChanges {
  /** A variable whose value is undefined is turned off. */
  variables?: Environment;
  /** They replace those that the file has. */
  drafts: Environment;
}

export function editEnvFile(file: string, { variables = {}, drafts }: EnvChanges): void {
  const { lines: before, create, encode } = readLines(file);
  let lines = before.filter((line) => !isDraft(line));
  for (const [name, value] of Object.entries(variables)) {
    lines = value === undefined ? turnOff(lines, name) : set(lines, name, value, create);
  }
  for (const [name, value = ''] of Object.entries(drafts)) {
    lines.push(create(DRAFT + writeAssignment(`${name}=`, value)));
  }
  if (encode(lines).equals(encode(before))) makePrivate(file);
  else write(file, () => replaceFile(file, encode(lines)));
}

/** A guess that changes nothing. Root may write any file, but one that was made read-only is meant to stay as it is. */
export function isWritable(file: string): boolean {
  try {
    const present = fs.statSync(file, { throwIfNoEntry: false });
    fs.accessSync(dirname(present ? fs.realpathSync(file) : file), fs.constants.W_OK);
    if (present) fs.accessSync(file, fs.constants.W_OK);
    return !present || (present.mode & OWNER_WRITES) !== 0;
  } catch {
    return false;
  }
}

/** Writes the file as it is, since only that shows a full disk, another owner, or a file that is mounted by itself. */
export function proveWritable(file: string): void {
  write(file, () => {
    if (fs.existsSync(file)) return replaceFile(file, fs.readFileSync(file));
    replaceFile(file, Buffer.from('\n'));
    fs.rmSync(file);
  });
}

function write(file: string, attempt: () => void): void {
  try {
    attempt();
  } catch (error) {
    throw new UserError(`Cannot write ${file}, so it is as it was: ${messageOf(error)}`);
  }
}

function makePrivate(file: string): void {
  try {
    fs.chmodSync(file, fs.statSync(file).mode & PRIVATE);
  } catch {
    // There is no file, or it is not ours to change. Nothing was put into it, so nothing new is exposed.
  }
}

/** All or nothing, and for its owner alone. A link stays a link, and a file keeps its owner. */
function replaceFile(file: string, bytes: Buffer): void {
  const present = fs.statSync(file, { throwIfNoEntry: false });
  const target = present ? fs.realpathSync(file) : file;
  const staging = `${target}.${process.pid}.tmp`;
  if (present) fs.accessSync(target, fs.constants.W_OK);
  try {
    fs.writeFileSync(staging, bytes, { mode: PRIVATE, flag: 'wx', flush: true });
    if (present) {
      const { uid, gid } = fs.statSync(staging);
      if (uid !== present.uid || gid !== present.gid) fs.chownSync(staging, present.uid, present.gid);
      fs.chmodSync(staging, present.mode & PRIVATE);
    }
    fs.renameSync(staging, target);
  } finally {
    fs.rmSync(staging, { force: true });
  }
}
