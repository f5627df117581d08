import type { Finding } from '../platform/health/finding.ts';

const MARKS = { ok: 'ok  ', warning: 'warn', failed: 'FAIL' };

export const describeFinding = ({ subject, verdict, detail, mend }: Finding): string =>
  `${MARKS[verdict]}  ${subject}: ${detail}${mend ? `\n      ${mend}` : ''}`;
