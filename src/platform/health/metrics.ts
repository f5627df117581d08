import { Counter, Gauge, Histogram, Registry } from 'prom-client';

export interface Metrics {
  registry: Registry;
  turnSeconds: Histogram;
  turnsDeferred: Counter;
  sendFailures: Counter<'outcome'>;
  providerErrors: Counter<'provider' | 'cause'>;
  tokens: Counter<'provider' | 'direction'>;
  /** Adds a figure that is read at each scrape. It is NaN while it cannot be read. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void;
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  const counter = <Label extends string>(name: string, help: string, labelNames: Label[] = []): Counter<Label> =>
    new Counter({ name: `deskhand_${name}_total`, help, labelNames, registers: [registry] });

  return {
    registry,
    turnSeconds: new Histogram({
      name: 'deskhand_turn_seconds',
      help: 'Time from a message to the commit of its reply',
      buckets: [0.025, 0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60],
      registers: [registry],
    }),
    turnsDeferred: counter('turns_deferred', 'Turns put off because every model slot was taken'),
    sendFailures: counter('send_failures', 'Sends that were refused, had no known outcome, or failed', ['outcome']),
    providerErrors: counter('provider_errors', 'Failed model calls', ['provider', 'cause']),
    tokens: counter('tokens', 'Model tokens used', ['provider', 'direction']),
    gauge(name, help, read): void {
      new Gauge({
        name: `deskhand_${name}`,
        help,
        registers: [registry],
        async collect(): Promise<void> {
          this.set(await Promise.resolve(read()).catch(() => Number.NaN));
        },
      });
    },
  };
}
