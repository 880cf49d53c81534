import type { Store } from '@/engine/store/store';
import type { FileRef } from './addresses';
import { download } from './download';
import { receivedBytes } from './received-bytes';

interface Running {
  bytes: Promise<Blob>;
  stop: AbortController;
  waiting: number;
}

const running = new Map<string, Running>();

function begin(store: Store, ref: FileRef): Running {
  const stop = new AbortController();
  const onProgress = (bytes: number): void => {
    if (!stop.signal.aborted) receivedBytes.set(new Map(receivedBytes.get()).set(ref.id, bytes));
  };
  return { bytes: download(store, ref, { signal: stop.signal, onProgress }), stop, waiting: 0 };
}

/** All who want a file share one download, which stops when the last of them has given up. */
export function openFile(store: Store, ref: FileRef, signal: AbortSignal): Promise<Blob> {
  const shared = running.get(ref.id) ?? begin(store, ref);
  running.set(ref.id, shared);
  shared.waiting++;

  return new Promise((resolve, reject) => {
    let hasLeft = false;
    const leave = (): void => {
      if (hasLeft) return;
      hasLeft = true;
      if (--shared.waiting > 0) return;
      shared.stop.abort();
      running.delete(ref.id);
      const others = new Map(receivedBytes.get());
      if (others.delete(ref.id)) receivedBytes.set(others);
    };
    signal.addEventListener('abort', () => {
      leave();
      reject(signal.reason as Error);
    });
    shared.bytes.finally(leave).then(resolve, reject);
  });
}
