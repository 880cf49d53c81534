import type { Clock } from '@/engine/base/clock';
import type { Cipher } from '@/engine/store/ports';
import type { Ports } from '@/engine/sync/connection/ports';
import { readRegistry, readUncheckedLocks } from '../account/registry';
import { linkSpeed } from '../api/link-speed';
import { databaseNameOf, vaultNameOf } from '../storage/names';
import { guessDeviceName } from './device-name';
import { createPeers } from './peers';

export const systemClock: Clock = {
  now: () => Date.now(),
  after: (delay, run) => {
    const timer = setTimeout(run, delay);
    return () => clearTimeout(timer);
  },
};

async function isOpen(accountId: string): Promise<boolean> {
  const locks = await readUncheckedLocks();
  return !locks || locks.open?.accountId === accountId;
}

/** The ports that a tab and the service worker have in common. With a cipher, the database is the account's vault. */
export function createPorts(accountId: string, server: Pick<Ports, 'transport' | 'uploads'>, cipher?: Cipher): Ports {
  const name = cipher ? vaultNameOf(accountId) : databaseNameOf(accountId);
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
      cipher,
      mayReopen: async () => {
        if (cipher) return isOpen(accountId);
        const registry = await readRegistry();
        // With no registry the browser has cleared its storage, which is no sign-out.
        return !registry || registry.account?.id === accountId;
      },
    },
  };
}
