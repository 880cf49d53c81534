import type { Hasher } from '@/engine/files/intake';
import type { Findings, Scan } from '@/engine/search/scan';
import type { DatabasePort } from '@/engine/store/ports';
import type { Job } from './main';

// Hashing, searching, redrawing photos and reading QR codes would make the screen stutter, so they run in one web worker.

let running: { worker: Worker; failed: Promise<never> } | undefined;

/** A tab without a service worker calls this early, since it could not load the script offline. */
export function startWebWorker(): NonNullable<typeof running> {
  if (running) return running;
  // An older app that is still open asks for this address too, so it keeps its name.
  const worker = new Worker('/helper.generated.js');
  const failed = new Promise<never>((_, reject) => {
    worker.onerror = (): void => {
      running = undefined;
      reject(new DOMException('The web worker did not load.', 'NetworkError'));
    };
  });
  failed.catch(() => undefined);
  return (running = { worker, failed });
}

export function beginJob(job: Job): { port: MessagePort; failed: Promise<never> } {
  const { worker, failed } = startWebWorker();
  const { port1: port, port2: workersPort } = new MessageChannel();
  worker.postMessage(job, [workersPort]);
  return { port, failed };
}

export function createHasher(): Hasher {
  const { port, failed } = beginJob({ kind: 'hash' });
  const ask = <Answer>(bytes: ArrayBuffer | null): Promise<Answer> =>
    new Promise((resolve, reject) => {
      port.onmessage = ({ data }: MessageEvent<Answer>): void => resolve(data);
      port.postMessage(bytes, bytes ? [bytes] : []);
      failed.catch(reject);
    });
  return { update: ask, digest: () => ask<string>(null).finally(() => port.close()) };
}

/** Reports findings as they grow, or null if the device cannot be searched. Returns a function that stops it. */
export function searchDevice(
  { name, cipher }: DatabasePort,
  scan: Scan,
  report: (findings: Findings | null) => void,
): () => void {
  const { port, failed } = beginJob({ kind: 'scan', databaseName: name, vaultKey: cipher?.key, scan });
  port.onmessage = ({ data }: MessageEvent<Findings | null>): void => report(data);
  failed.catch(() => report(null));
  return () => {
    port.postMessage('stop');
    port.close();
  };
}
