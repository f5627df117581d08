import { type Block, plainText } from './block.ts';
import type { LeftOut } from './left-out.ts';
import { anyPhraseOf } from './words.ts';

const FEEDBACK_REQUEST = anyPhraseOf('feedback').replaceAll('…', String.raw`\p{L}+`);
const ASKS_FOR_FEEDBACK = new RegExp(String.raw`^¿?${FEEDBACK_REQUEST} ?\?`, 'iu');
const VOTES = new RegExp(String.raw`^(?:${anyPhraseOf('votes')}|[^\p{L}\p{N}])*$`, 'iu');
const TALLY = new RegExp(String.raw`^\D{0,50}\d+ ${anyPhraseOf('votesOutOf')} \d+\D{0,50}$`);
const BREADCRUMBS = new RegExp(String.raw`^${anyPhraseOf('home')} ?[>›»/] ?\S`, 'i');

/** Drops breadcrumbs and "Was this helpful?", which come along when a help page is saved, printed or pasted. */
export function withoutPageFurniture(blocks: Block[], leftOut: LeftOut): Block[] {
  let inFeedback = false;
  const keeps = (line: string, opensPage: boolean): boolean => {
    const text = line.length > 200 ? line : plainText(line.replaceAll('<', ' '));
    const isRequest = ASKS_FOR_FEEDBACK.test(text) && VOTES.test(text.replace(ASKS_FOR_FEEDBACK, ''));
    inFeedback = isRequest || (inFeedback && (VOTES.test(text) || TALLY.test(text)));
    // Further down, "Home > Settings" is an instruction.
    const isTrail = opensPage && BREADCRUMBS.test(text) && !/[.?]$/.test(text);
    if (inFeedback || isTrail) leftOut.add(isTrail ? 'furniture' : 'feedback', text);
    return !inFeedback && !isTrail;
  };
  return blocks.flatMap((block, at) => {
    if (block.kind === 'verbatim') {
      inFeedback = false;
      return [block];
    }
    const lines = block.text.split('\n').filter((line, number) => keeps(line, at === 0 && number === 0));
    return lines.length > 0 ? [{ ...block, text: lines.join('\n') }] : [];
  });
}
