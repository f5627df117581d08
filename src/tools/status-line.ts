// A service's answer is logged, and shown to the model, under a line such as `HTTP 200`. People are shown it without.

export const statusLine = (status: number): string => `HTTP ${status}\n`;

export const bodyOf = (result: string): string => result.replace(/^HTTP \d+\n/, '');

/** Whether the service answered, but said no. */
export const isRefused = (result: string): boolean => /^HTTP 4\d\d\b/.test(result);
