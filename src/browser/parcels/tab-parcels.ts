import type { Engine } from '@/engine/engine';
import { isWork, type Courier } from '@/engine/parcels/courier';
import { Parcels } from '@/engine/parcels/parcels';
import { serverClock } from '../api/server-clock';
import { requestBackgroundSync } from '../pwa/background-sync';
import { syncTags } from '../storage/names';
import { browserCourier } from './courier';

let isStarted = false;
const byEngine = new WeakMap<Engine, Parcels>();

/** Asks to be woken for what is in the bag, in case this tab is closed before it has gone. */
function keepWorkerCalled({ bag }: Courier): void {
  const readWork = (): string[] =>
    bag.items.get()?.flatMap((item) => (isWork(item) && !bag.rules.get().workOffline ? item.label.id : [])) ?? [];
  let registered: string[] = [];
  const registerNew = (): void => {
    const work = readWork();
    if (work.some((id) => !registered.includes(id))) requestBackgroundSync(syncTags.messages);
    registered = work;
  };
  for (const source of [bag.items, bag.rules]) source.subscribe(registerNew);
  // The browser's three tries may have been used up while the tab was open.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden && readWork().length > 0) requestBackgroundSync(syncTags.messages);
  });
}

/** Starts the courier, which then lasts as long as the page, whoever is signed in. */
export function tabCourier(): Courier {
  const courier = browserCourier();
  if (isStarted) return courier;
  isStarted = true;
  keepWorkerCalled(courier);
  addEventListener('online', () => courier.deliverNow());
  // A timer stands still while its phone sleeps.
  document.addEventListener('visibilitychange', () => document.hidden || courier.wake());
  courier.start();
  return courier;
}

export function parcelsOf(engine: Engine): Parcels {
  let parcels = byEngine.get(engine);
  if (!parcels) byEngine.set(engine, (parcels = new Parcels(engine, tabCourier(), serverClock)));
  return parcels;
}
