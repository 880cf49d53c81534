import { Engine } from '@/engine/engine';
import { isOnDevice } from '@/engine/files/upload';
import type { Ports } from '@/engine/sync/connection/ports';
import { loadApi, openLiveOnDemand } from '../api/lazy-client';
import { keepBackgroundSyncRegistered } from '../pwa/background-sync';
import { firstScreen } from '../startup/first-screen';
import { localKeys, readLocal, writeLocal } from '../storage/local-storage';
import { createHasher, startWebWorker } from '../web-worker/jobs';

/** Asks once there is something to lose, since Firefox puts the question to the person. */
function requestPersistentStorage(engine: Engine, signal: AbortSignal): void {
  if (!('storage' in navigator)) return;
  const stopWatching = engine.view.subscribe(() => {
    if (engine.view.get().outbox.waitingCount === 0) return;
    stopWatching();
    // A refusal leaves storage as it was, with the mirror as its safety net.
    navigator.storage.persist().catch(() => undefined);
  });
  signal.addEventListener('abort', stopWatching);
}

async function freeBytes(): Promise<number> {
  const { quota = Infinity, usage = 0 } = 'storage' in navigator ? await navigator.storage.estimate() : {};
  return quota - usage;
}

function holdsOnlyCopy({ view, files: { intake } }: Engine): boolean {
  return [...view.get().uploads.values()].some(
    (upload) => intake.sources.get().has(upload.id) && upload.state !== 'done' && !isOnDevice(upload),
  );
}

/** An engine wired to this tab, until `signal` is aborted. */
export function createTabEngine(ports: Ports, signal: AbortSignal): Engine {
  const mirrorKey = localKeys.mirror(ports.accountId);
  const engine: Engine = new Engine({
    ...ports,
    openLive: openLiveOnDemand,
    loadOnlineWork: async () => {
      const api = await firstScreen.then(loadApi);
      api.parcelsOf(engine);
      return api;
    },
    createHasher,
    freeBytes,
    isVisible: () => !document.hidden,
    mirror: { read: () => readLocal(mirrorKey), write: (text) => signal.aborted || writeLocal(mirrorKey, text) },
  });
  signal.addEventListener('abort', () => engine.stop());

  // These events are unreliable, so they only prompt a check of the link.
  for (const event of ['online', 'offline']) addEventListener(event, () => engine.sync.recheck(), { signal });
  addEventListener('focus', () => engine.sync.link.state.get().up || engine.sync.recheck(), { signal });
  document.addEventListener(
    'visibilitychange',
    () => (document.hidden ? engine.sync.sendReadMarks() : engine.sync.recheck()),
    { signal },
  );

  addEventListener('beforeunload', (event) => holdsOnlyCopy(engine) && event.preventDefault(), { signal });
  if (!navigator.serviceWorker?.controller) startWebWorker();

  keepBackgroundSyncRegistered(engine, signal);
  requestPersistentStorage(engine, signal);
  return engine;
}
