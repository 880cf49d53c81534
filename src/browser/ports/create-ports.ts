import type { Clock } from '@/engine/base/clock';
import type { Ports } from '@/engine/sync/connection/ports';
import { readRegistry } from '../account/registry';
import { linkSpeed } from '../api/link-speed';
import { databaseNameOf } from '../storage/names';
import { guessDeviceName } from './device-name';
import { createPeers } from './peers';

export const systemClock: Clock = {
  now: () => Date.now(),
  after: (delay, run) => {
    const timer = setTimeout(run, delay);
    return () => clearTimeout(timer);
  },
};

/** The ports that a tab and the service worker have in common. */
export function createPorts(accountId: string, server: Pick<Ports, 'transport' | 'uploads'>): Ports {
  const name = databaseNameOf(accountId);
  return {
    accountId,
    ...server,
    deviceName: guessDeviceName(),
    speed: linkSpeed,
    clock: systemClock,
    randomBytes: (length) => crypto.getRandomValues(new Uint8Array(length)),
    peers: createPeers(name),
    reportError: (error) => reportError(error),
    database: {
      factory: indexedDB,
      name,
      mayReopen: async () => {
        const registry = await readRegistry();
        // With no registry the browser has cleared its storage, which is no sign-out.
        return !registry || registry.account?.id === accountId;
      },
    },
  };
}
