// From what an admin has typed to the answers of a service.
import type { Environment } from '../../config/env-file.ts';
import { UserError } from '../../platform/errors.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import { type Field, faultInAnswer, meaningOf } from './fields.ts';
import type { Service } from './services.ts';

/** Trimmed, and empty if nothing was typed. An error never quotes it, since it may be a secret. */
export function readAnswer({ name, label, hint }: Field, typed = ''): string {
  const answer = typed.trim();
  const fault = answer && faultInAnswer(name, answer);
  if (!fault) return answer;
  throw new UserError(forPrograms(`${name} ${fault}`, text('“{label}” does not look right. {hint}', { label, hint })));
}

/** A field that is left out keeps its `present` value. */
export function readAnswers({ fields, server }: Service, typed: Environment, present: Environment): Environment {
  const stranger = Object.keys(typed).find((name) => !fields.some((field) => field.name === name));
  if (stranger !== undefined) throw new UserError(text('{name} cannot be set here.', { name: stranger }));
  const answers = Object.fromEntries(
    fields.map((field) => [field.name, readAnswer(field, typed[field.name] ?? present[field.name])]),
  );

  // Otherwise an admin could read a saved key, by having it sent to a server of their own.
  const isNewServer = server && meaningOf(server, answers[server]) !== meaningOf(server, present[server]);
  for (const { name, label, secret, optional } of fields) {
    if (secret && isNewServer && answers[name] && typed[name] === undefined) {
      throw new UserError(text('The address is new, so enter “{label}” again.', { label }));
    }
    if (!optional && !meaningOf(name, answers[name])) throw new UserError(text('Fill in “{label}”.', { label }));
  }
  return answers;
}
