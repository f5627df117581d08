// The kinds of value that a variable may hold. Each error completes the sentence that starts with its name.
import { z } from 'zod';

export function wholeNumber(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): z.ZodType<Choice> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(choices, `must be one of ${choices.join(', ')}`));
}

export const onOrOff = z.stringbool('must be on or off');

export function url(protocols: string[], example: string): z.ZodString {
  return z.string().refine((text) => {
    const parsed = URL.parse(text);
    return parsed !== null && protocols.includes(parsed.protocol.slice(0, -1)) && !/\s/.test(text);
  }, `must be a URL such as ${example}`);
}

/** An HTTP address to which paths are appended. */
export function baseUrl(example: string): z.ZodType<string> {
  return url(['http', 'https'], example)
    .refine((text) => !/[?#]/.test(text), 'must have no ? or # part')
    .transform((text) => new URL(text).href.replace(/\/+$/, ''));
}

export const whatsAppNumber = z
  .string()
  .transform((text) => text.replace(/^whatsapp:/i, '').replace(/[\s().\p{Pd}\p{Cf}]/gu, ''))
  .pipe(z.string().regex(/^(\+|00)?[1-9]\d{6,14}$/, 'must be a number with its country code, such as +14155238886'))
  .transform((number) => `whatsapp:+${number.replace(/^(\+|00)/, '')}`);

/** A secret that travels in an HTTP header. */
export const key = z.string().regex(/^[!-~]+$/, 'holds a space or an unusual character; copy it again');

export const ownSecret = key.min(16, 'must be at least 16 characters; make one with `openssl rand -hex 32`');
