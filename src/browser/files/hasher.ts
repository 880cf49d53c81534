import type { Hasher } from '@/engine/ports';

let running: { worker: Worker; failed: Promise<never> } | undefined;

/** Without a service worker its script cannot be had offline, so such a tab starts it early. */
export function startHashWorker(): NonNullable<typeof running> {
  if (running) return running;
  const worker = new Worker('/hash-worker.generated.js');
  const failed = new Promise<never>((_, reject) => {
    worker.onerror = (): void => {
      running = undefined;
      reject(new DOMException('The hashing worker did not load.', 'NetworkError'));
    };
  });
  failed.catch(() => undefined);
  return (running = { worker, failed });
}

/** Hashes off the main thread. */
export function createHasher(): Hasher {
  const { worker, failed } = startHashWorker();
  const { port1: port, port2: workersPort } = new MessageChannel();
  worker.postMessage(null, [workersPort]);

  const ask = <Answer>(bytes: ArrayBuffer | null): Promise<Answer> => {
    const answer = new Promise<Answer>(
      (resolve) => (port.onmessage = ({ data }: MessageEvent<Answer>): void => resolve(data)),
    );
    port.postMessage(bytes, bytes ? [bytes] : []);
    return Promise.race([answer, failed]);
  };
  return { update: ask, digest: () => ask<string>(null).finally(() => port.close()) };
}
