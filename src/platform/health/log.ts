import { type DestinationStream, destination, type Logger, pino } from 'pino';

export type Log = Logger;

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** Hides all but the end of anything that looks like a phone number, and any password in a URL. */
export function redact(text: string): string {
  return text.replace(/\d{4,}(\d{3})/g, '…$1').replace(/\/\/[^/\s@]*@/g, '//…@');
}

/** Libraries attach requests, rows and query arguments to their errors. Only the cause and the place are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: redact(error.message.trim().split('\n').at(-1) ?? ''),
    at: error.stack?.match(/(?<=^ {4}at ).*/gm)?.slice(0, 5),
  };
}

/** JSON lines on standard error. Log an error as `{ error }`. */
export function createLog(level: (typeof LOG_LEVELS)[number], stream: DestinationStream = destination(2)): Log {
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: describeError },
    },
    stream,
  );
}
