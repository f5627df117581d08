import { PLACEHOLDER } from '../settings/placeholders.ts';
import type { Arguments, ArgumentValue } from './arguments.ts';
import { isRecord } from './json-path.ts';
import { NotCalled } from './service.ts';
import type { ToolCustomer } from './tool.ts';

/** The value of a placeholder. Undefined for an optional argument that was left out. */
export type Fill = (name: string) => ArgumentValue | undefined;

export function fillFrom(args: Arguments, customer: ToolCustomer): Fill {
  const values = new Map<string, ArgumentValue | undefined>(Object.entries(args));
  for (const [field, value] of Object.entries(customer)) values.set(`customer.${field}`, value);
  return (name) => {
    if (name === 'customer.phone' && !customer.phone) {
      throw new NotCalled('The customer hides their number, which this needs.');
    }
    return values.get(name);
  };
}

export const asText = (value: ArgumentValue = ''): string =>
  (typeof value === 'object' ? JSON.stringify(value) : String(value)).toWellFormed();

export function fillUrl(template: string, fill: Fill): URL {
  const filled = template.replace(PLACEHOLDER, (_, name: string, offset: number) => {
    const text = [fill(name)]
      .flat()
      .map((entry) => encodeURIComponent(asText(entry)))
      .join(',');
    // A value that is empty, "." or ".." would send the request to another path, even once it is encoded.
    const inPath = !template.slice(0, offset).includes('?');
    if (inPath && /^\.{0,2}$/.test(text)) throw new NotCalled(`${name} is not valid.`);
    return text;
  });
  return new URL(filled);
}

/** Whatever could end the header or a part of it, or has no place in one, is percent-encoded. */
export function fillHeader(template: string, fill: Fill): string {
  return asText(template)
    .replace(/[^\t -~\x80-\xff]+/g, encodeURIComponent)
    .replace(PLACEHOLDER, (_, name: string) => asText(fill(name)).replace(/[^\w .:@#+/-]+/g, encodeURIComponent));
}

/**
 * A value that is only a placeholder, such as "{quantity}", keeps the argument's type. If the argument was not given,
 * the value is left out.
 */
export function fillBody(template: unknown, fill: Fill): unknown {
  if (Array.isArray(template)) return template.map((each) => fillBody(each, fill)).filter((each) => each !== undefined);
  if (isRecord(template)) {
    return Object.fromEntries(Object.entries(template).map(([name, field]) => [name, fillBody(field, fill)]));
  }
  if (typeof template !== 'string') return template;
  if (template.match(PLACEHOLDER)?.[0] === template) return fill(template.slice(1, -1));
  return template.replace(PLACEHOLDER, (_, name: string) => asText(fill(name)));
}
