import type { ServiceName } from '../../../http/connections.ts';

/** A connection that has just been saved. */
export interface Saved {
  service: ServiceName | 'meta';
  /** The variables that got another value. If there are any, the desk is starting again. */
  changed: string[];
  /** The number that Meta has found. */
  number?: string;
}
