const NUMBER = /(?:\b[A-Z]{1,2}(?=\$))?(?:\p{Sc} ?)?(?<![\p{L}\d])\d+(?:[.,:]\d+)*(?:%| ?\p{Sc}(?! ?\d))?/gu;
/** Links, and the numbers that count a list's lines. */
const NO_FACTS = /https?:\/\/\S+|^\s*\d+[.)] /gm;
const MOST_PROPOSED = 8;

/** The prices, times and amounts of a reply, each with its currency. */
export function numbersIn(reply: string): string[] {
  return [...new Set(reply.replace(NO_FACTS, ' ').match(NUMBER))].slice(0, MOST_PROPOSED);
}

/** Like `includes`, except that a number must be whole: "£14" is not in "£140" or "£14.50", though it is in "£14.00". */
export function includesWhole(text: string, sought: string): boolean {
  const before = /^\d/.test(sought) ? String.raw`(?<!\d[.,:]?)` : '';
  const after = /\d$/.test(sought) ? String.raw`(?:[.,:]00)?(?![.,:]?\d)` : '';
  return new RegExp(before + sought.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + after).test(text);
}
