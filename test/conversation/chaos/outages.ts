// Cuts both providers off for a while, and checks that the desk saw it and saw it mended.
import { setTimeout as pause } from 'node:timers/promises';
import type { Database } from '../../../src/platform/database/database.ts';
import { listFaults } from '../../../src/platform/health/faults.ts';
import { MINUTE, SECOND } from '../../../src/platform/timing.ts';
import type { Outage, Provider } from './providers.ts';

export function createOutages(database: Database, fault: (text: string) => void) {
  let outage: Outage | undefined;
  let isBouncing = false;
  let times = 0;
  const stopped = { Twilio: 0, Meta: 0 };
  const listCutOffs = async () => (await listFaults(database)).filter(({ key }) => key.startsWith('cut-off'));

  return {
    /** A send that has bounced looks settled until its report arrives, so nobody is judged meanwhile. */
    isBouncing: () => isBouncing,
    outageAt(provider: Provider['name']) {
      if (outage) stopped[provider] += 1;
      return outage;
    },
    /** Twilio reports a failure only once, so the crash falls in the part of the outage in which sends are refused. */
    async around(crash: () => Promise<unknown>) {
      isBouncing = true;
      outage = 'bouncing';
      await pause(4 * SECOND);
      outage = 'refusing';
      await pause(2 * SECOND);
      isBouncing = false;
      await crash();
      if ((await listCutOffs()).length === 0) fault('the providers were cut off, and the desk raised no fault');
      outage = undefined;
      times += 1;
    },
    async judge() {
      const deadline = Date.now() + 2 * MINUTE;
      while ((await listCutOffs()).length > 0 && Date.now() < deadline) await pause(SECOND);
      for (const { key } of await listCutOffs()) fault(`${key} still stands, though it is mended`);
      return `Outages: ${times}, which stopped ${stopped.Twilio} sends at Twilio and ${stopped.Meta} at Meta`;
    },
  };
}
