import { SECOND } from '@/domain/primitives/time';
import type { Engine } from '@/engine/engine';
import type { Store } from '@/engine/store/store';
import { loadApi } from '../api/lazy-client';
import { requestBackgroundSync } from '../pwa/background-sync';
import { firstScreen } from '../startup/first-screen';
import { syncTags } from '../storage/names';

const DELAY_OFFLINE = 200;
// Most changes have gone by then, and need no parcel.
const DELAY_ONLINE = 2 * SECOND;
// A long outbox takes long to seal, and may have only so much of the tab's time.
const PAUSE_PER_SEALING_TIME = 10;

export async function sealStandby(store: Store): Promise<void> {
  const { keepStandby, tabCourier } = await loadApi();
  await keepStandby(store, tabCourier().bag);
}

/** For when no engine will send it. */
export async function leaveStandby(store: Store): Promise<void> {
  await sealStandby(store);
  requestBackgroundSync(syncTags.messages);
  void (await loadApi()).tabCourier().deliverNow();
}

/** Keeps the account's standby parcel close behind its outbox, since a tab can be killed without warning (G16). */
export function keepStandbyCurrent(engine: Engine, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pause = 0;
  const seal = async (): Promise<void> => {
    clearTimeout(timer);
    timer = undefined;
    if (signal.aborted) return;
    const startedAt = performance.now();
    // The store shows its own problems, and the next change tries again.
    await sealStandby(engine.store).catch(() => undefined);
    pause = (performance.now() - startedAt) * PAUSE_PER_SEALING_TIME;
  };
  const sealSoon = (): void => {
    const delay = engine.sync.link.state.get().up ? DELAY_ONLINE : DELAY_OFFLINE;
    timer ??= setTimeout(() => void seal(), Math.max(delay, pause));
  };

  let seen = engine.view.get();
  const stopWatching = engine.view.subscribe(() => {
    const view = engine.view.get();
    if (view.outbox !== seen.outbox || view.options !== seen.options || view.workspace !== seen.workspace) sealSoon();
    seen = view;
  });
  signal.addEventListener('abort', stopWatching);
  document.addEventListener('visibilitychange', () => document.hidden && void seal(), { signal });
  // Even an empty one is needed, to learn of a sign-out from elsewhere.
  void firstScreen.then(loadApi).then(seal, () => undefined);
}
