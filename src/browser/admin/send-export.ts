import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { whyTooLarge } from '@/domain/workspace/quotas';
import { classify, RequestError, retryDelay } from '@/engine/base/failures';
import { ChunkSizer } from '@/engine/sync/uploading/chunk-sizer';
import type { TusClient } from '../api/tus';

const LONGEST_NETWORK_WAIT = 5 * SECOND;
const MAX_REFUSALS = 3;

interface Sending {
  tus: TusClient;
  id: string;
  file: File;
  signal: AbortSignal;
  onProgress: (progress: { sent: number; isWaiting: boolean }) => void;
  /** Called once the server has every byte, and again if the link loses its answer. */
  onArrived: () => Promise<unknown>;
}

/** How long to wait before the next try. Throws what no wait will mend. */
function delayAfter(error: unknown, attempts: number): number {
  if (!(error instanceof RequestError)) throw error;
  const { status, code, quota } = error.observation;
  const failure = classify(error.observation, Date.now());
  if (failure.class === 'network') return Math.min(attempts * SECOND, LONGEST_NETWORK_WAIT);
  if (failure.diskFull) throw new CodedError('INTERNAL', 'refusal.diskFull');
  if (code && status === 413) throw new CodedError('BAD_USER_INPUT', whyTooLarge(quota));
  if (failure.retryAfter || status === 503) return retryDelay(failure, attempts, Math.random()) ?? 0;
  // Asking for the offset mends a conflict, and a smaller chunk passes a proxy's cap.
  if (!error.refusal && failure.class !== 'auth' && attempts < MAX_REFUSALS) return 0;
  throw error.refusal ? error : new CodedError('INTERNAL', 'import.uploadRefused');
}

/**
 * Uploads a file straight from the disk, from wherever the server has got to. It is no entry of the outbox, which
 * would copy gigabytes into the browser's storage.
 */
export async function sendExport({ tus, id, file, signal, onProgress, onArrived }: Sending): Promise<void> {
  const part = { index: 0, id, start: 0, length: file.size };
  const sizer = new ChunkSizer();
  let [sent, attempts] = [0, 0];

  async function sendChunk(): Promise<void> {
    // A file that has changed or gone would otherwise look like a network failure.
    await file.slice(0, 1).arrayBuffer();
    const [bytes, startedAt] = [file.slice(sent, sent + sizer.bytes), Date.now()];
    try {
      sent = await tus.append(part, { offset: sent, bytes }, signal);
    } catch (error) {
      const { status, code, timedOut } = error instanceof RequestError ? error.observation : {};
      // Some proxies cap a body by resetting the connection. A single reset is more likely the link.
      const mayBeTheSize = !code && (status === 413 || timedOut || (status === undefined && attempts > 0));
      if (mayBeTheSize && sizer.failed(bytes.size, timedOut ? 'timed-out' : 'refused') && status === 413) attempts = 0;
      throw error;
    }
    sizer.succeeded(bytes.size, { startedAt, endedAt: Date.now() });
    attempts = 0;
  }

  while (!signal.aborted) {
    try {
      const offset = await tus.offsetOf(part, signal);
      if (offset === null) await tus.create({ id, name: file.name, type: file.type, sha256: null }, part, signal);
      for (sent = offset ?? 0; sent < file.size; await sendChunk()) onProgress({ sent, isWaiting: false });
      onProgress({ sent, isWaiting: false });
      return void (await onArrived());
    } catch (error) {
      const delay = delayAfter(error, ++attempts);
      onProgress({ sent, isWaiting: delay > 0 });
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
}
