import { whyTooLarge } from '@/domain/workspace/quotas';
import { classify, RequestError } from '../../base/failures';
import { readBytes } from '../../files/read-bytes';
import { partsOf, type Part } from '../../files/upload';
import { MissingBytesError } from '../../store/pieces';
import type { Upload } from '../../store/schema';
import type { Store } from '../../store/store';
import type { Ports } from '../connection/ports';
import { ChunkSizer } from './chunk-sizer';
import {
  beginAgain,
  copyIsDamaged,
  finished,
  hashMismatched,
  postponed,
  reached,
  refused,
  type Outcome,
} from './upload-outcomes';

/** One request's worth of work: the next step of a part or, with no part, joining them all. */
export interface Task {
  upload: Upload;
  part: Part | null;
  source: Blob | undefined;
}

export interface TransferHooks {
  /** A request failed in a way that may mean the link or the sign-in is gone. */
  onLinkDoubt: () => void;
  onSourceLost: (uploadId: string) => void;
}

/** Makes one tus request, and says what came of it. */
export class Transfer {
  readonly sizer = new ChunkSizer();
  /** Parts whose stored offset is known to be the server's. Any other is asked about first. */
  readonly #confirmed = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly ports: Ports,
    private readonly hooks: TransferHooks,
  ) {}

  async perform(task: Task, signal: AbortSignal): Promise<Outcome | null> {
    const { upload, part } = task;
    const wasConfirmed = part !== null && this.#confirmed.delete(part.id);
    try {
      if (!part) return await this.ports.uploads.join(upload, partsOf(upload), signal).then(() => finished);
      const offset = await this.#advance({ ...task, part }, wasConfirmed, signal);
      if (offset === 'unknown') return reached(part.index, upload.offsets[part.index] ?? 0);
      if (offset !== null) this.#confirmed.add(part.id);
      return offset === upload.size && part.id === upload.id ? finished : reached(part.index, offset);
    } catch (error) {
      // A part that was being created may exist by now.
      const begun = part && reached(part.index, upload.offsets[part.index] ?? 0);
      if (signal.aborted) return begun;
      if (error instanceof MissingBytesError) return copyIsDamaged;
      if (error instanceof RequestError) return this.#outcomeOf(error, task);
      if (!task.source || !(error instanceof DOMException)) throw error;
      this.hooks.onSourceLost(upload.id);
      return null;
    }
  }

  /** Returns the server's offset, null if it has no such part, or `unknown` if it must be asked. */
  async #advance(
    task: Task & { part: Part },
    isConfirmed: boolean,
    signal: AbortSignal,
  ): Promise<number | null | 'unknown'> {
    const { upload, part, source } = task;
    const { uploads, clock } = this.ports;
    const offset = upload.offsets[part.index] ?? null;
    if (offset === null) return (await this.#timed(() => uploads.create(upload, part, signal))) ? 0 : 'unknown';
    if (!isConfirmed) return this.#timed(() => uploads.offsetOf(part, signal));

    const start = part.start + offset;
    const end = Math.min(start + this.sizer.bytes, part.start + part.length);
    // As a Blob, which the browser can move to disk. Chromium keeps a buffer's copy in the tab long after the request.
    const bytes = source ? source.slice(start, end) : new Blob([await readBytes(this.store, upload, { start, end })]);
    // A file that has changed or gone would otherwise look like a network failure.
    await source?.slice(0, 1).arrayBuffer();
    const startedAt = clock.now();
    try {
      const next = await uploads.append(part, { offset, bytes }, signal);
      this.sizer.succeeded(end - start, { startedAt, endedAt: clock.now() });
      return next;
    } catch (error) {
      if (!(error instanceof RequestError) || signal.aborted) throw error;
      const { status, code, timedOut } = error.observation;
      // Some proxies cap a body by resetting the connection. A single reset is more likely the link.
      const mayBeTheSize = !code && (status === 413 || timedOut || (status === undefined && upload.attempts > 0));
      const hasShrunk = mayBeTheSize && this.sizer.failed(end - start, timedOut ? 'timed-out' : 'refused');
      if ((hasShrunk && status === 413) || (code && [403, 404, 409, 410].includes(status ?? 0))) return 'unknown';
      throw error;
    }
  }

  async #timed<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
    const startedAt = this.ports.clock.now();
    const answer = await ask();
    this.sizer.answered({ startedAt, endedAt: this.ports.clock.now() });
    return answer;
  }

  #outcomeOf({ observation }: RequestError, { part }: Task): Outcome {
    const ownStatus = observation.code ? observation.status : undefined;
    if (ownStatus === 460) return hashMismatched;
    if (ownStatus === 413) return refused(whyTooLarge(observation.quota));
    if (!part && (ownStatus === 404 || ownStatus === 400)) return beginAgain;
    if (['network', 'auth'].includes(classify(observation, this.ports.clock.now()).class)) this.hooks.onLinkDoubt();
    return postponed(observation);
  }
}
