import { meterBytes } from '@/browser/meter/tally';
import { startWorkerMeter } from '@/browser/meter/worker-meter';
import { WORKER_PATH } from '@/domain/protocol/release';
import { currentStore } from './current-store';
import { scope } from './scope';

// RFC 8291 adds this much to a payload. What the push service adds is unknown.
const PUSH_ENCRYPTION_BYTES = 103;

/** No script sees the browser fetch this one, but its cache tells the size. */
async function countOwnScript(): Promise<void> {
  const { headers } = await fetch(WORKER_PATH, { cache: 'only-if-cached', mode: 'same-origin' });
  meterBytes('app', Number(headers.get('content-length')));
}

export function startMetering(): void {
  startWorkerMeter(currentStore);
  scope.addEventListener('install', (event) => event.waitUntil(countOwnScript().catch(() => undefined)));
  scope.addEventListener('push', ({ data }) =>
    meterBytes('messages', (data?.arrayBuffer().byteLength ?? 0) + PUSH_ENCRYPTION_BYTES),
  );
}
