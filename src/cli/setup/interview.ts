import { type Field, faultInAnswer } from '../../app/connections/fields.ts';
import { type Service, testAnswers } from '../../app/connections/services.ts';
import type { Environment } from '../../config/env-file.ts';
import { describeFinding } from '../findings.ts';
import type { Answers } from './answers.ts';
import type { Terminal } from './terminal.ts';

export interface Setup {
  terminal: Terminal;
  answers: Answers;
}

/** Questions whose answers only work together, and so are checked and saved together. */
export interface Topic {
  service: Service;
  /** By default, the service's fields. */
  questions?: Field[];
  /** Saved with the answers. */
  fixed?: Environment;
  /** What Enter gives, in the light of the answers so far. By default, what is set. */
  suggest?(name: string, given: Environment): string | undefined;
}

const NONE = '-';

async function ask(terminal: Terminal, question: Field, suggested: string | undefined): Promise<string> {
  const { name, label, hint, secret, optional } = question;
  const usual = suggested && !faultInAnswer(name, suggested) ? suggested : '';
  const notes = [
    secret && 'hidden as you type',
    secret && usual && 'Enter keeps the present one',
    optional && (usual ? `${NONE} for none` : 'Enter for none'),
  ].filter(Boolean);
  const prompt = `${label}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}${usual && !secret ? ` [${usual}]` : ''}: `;

  console.log(`\n${hint}`);
  for (;;) {
    const answer = (await terminal.ask(prompt, { hidden: secret })) || usual;
    if (optional && (answer === NONE || !answer)) return '';
    const fault = answer ? faultInAnswer(name, answer) : 'is needed. To stop here, press Ctrl-C';
    if (!fault) return answer;
    console.log(`That ${fault}.`);
  }
}

/** Asks, checks, and asks again for whatever failed, until it passes or is kept anyway. */
export async function interview({ terminal, answers }: Setup, topic: Topic): Promise<void> {
  const { service, questions = service.fields, suggest = (name) => answers.latest[name] } = topic;
  const given: Environment = { ...topic.fixed };
  let open = questions;
  while (open.length > 0) {
    for (const question of open) {
      const { name } = question;
      given[name] = await ask(terminal, question, suggest(name, given));
      answers.draft(given);
    }
    console.log('\nChecking…');
    const findings = await testAnswers(service, given);
    console.log(findings.map(describeFinding).join('\n'));

    const failures = findings.filter(({ verdict }) => verdict === 'failed').map(({ subject }) => subject);
    if (failures.length === 0) break;
    const choices = { correct: 'Correct my answers, or try them again', keep: 'Keep them anyway' };
    if ((await terminal.choose('That did not pass. What now?', choices, 'correct')) === 'keep') break;
    open = questions.filter(({ judgedBy = '' }) => failures.includes(judgedBy));
  }
  answers.save(given);
}
