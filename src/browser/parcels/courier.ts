import { Bag } from '@/engine/parcels/bag';
import { Courier } from '@/engine/parcels/courier';
import { postBytes } from '../api/guarded-fetch';
import { linkSpeed } from '../api/link-speed';
import { systemClock } from '../ports/create-ports';
import { createPeers } from '../ports/peers';

// Installed apps have stored data under this name, so it cannot change.
const BAG_DATABASE = 'waypost-parcels';

let courier: Courier | undefined;

/** The courier of this tab or worker, with the browser's one bag. */
export function browserCourier(): Courier {
  if (courier) return courier;
  const peers = createPeers(BAG_DATABASE);
  const announce = (): void => peers.announce({ revision: 0, touched: {} });
  const bag = new Bag({ factory: indexedDB, name: BAG_DATABASE, now: systemClock.now, announce });
  // A bag that cannot be read shows as it last did.
  peers.listen(() => void bag.list().catch(() => undefined));
  return (courier = new Courier(bag, {
    clock: systemClock,
    random: Math.random,
    post: (parcel) => postBytes('/parcels', parcel, linkSpeed),
    takeTurn: (work) => peers.takeTurn('outbox', work),
    reportError: (error) => reportError(error),
  }));
}
