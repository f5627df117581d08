import { APIError } from 'openai';
import { failed, type Result } from '../platform/health/finding.ts';
import { joined, text } from '../platform/texts/text.ts';
import type { ModelFailure } from './failure.ts';
import { withWhere } from './where.ts';

export const modelFaultKey = (provider: ModelFailure['provider']): string => `model:${provider}`;

/** What the owner is told of a failure that will not pass by itself. */
export function troubleOf({ provider, model, cause, error }: ModelFailure): Result | undefined {
  const meanwhile = text('While no model answers, customers get an article or a person.');
  if (cause === 'billing') {
    return failed(
      text('The account for the AI model {model} is out of credit.', { model }),
      joined([text('Add credit, or raise its spending limit.'), meanwhile]),
    );
  }
  if (!(error instanceof APIError && error.status === 401)) return undefined;
  return failed(
    text('The key for the AI model {model} was refused.', { model }),
    joined([withWhere(text('Enter a valid key.'), provider, 'API_KEY'), meanwhile]),
  );
}
