import { SECOND } from '@/domain/primitives/time';
import { remainingWait } from '../../base/wait';
import { mayMove } from '../../files/holding';
import { isOnDevice, partsOf } from '../../files/upload';
import { countsAsWaiting, isDelivery } from '../../outbox/entry';
import { readEntries } from '../../outbox/table';
import { readOptions } from '../../store/meta';
import type { Upload } from '../../store/schema';
import type { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import type { Ports } from '../connection/ports';
import { pickBatch } from '../sending/pick-batch';
import { maySend } from '../storing/revocation';
import { Transfer, type Task, type TransferHooks } from './transfer';

const LOOK_INTERVAL = 400;
// Then another tab gets its turn, since it may have a file that only it can read.
const ROUND_LENGTH = 20 * SECOND;

interface Collaborators extends TransferHooks {
  sourceOf: (uploadId: string) => Blob | undefined;
  isLinkUp: () => boolean;
}

type RunningTask = { uploadId: string; stop: AbortController; done: Promise<void> };

interface Situation {
  uploads: Upload[];
  messagesWait: boolean;
  /** The messages whose files go before those of others. */
  urgentIds: Set<string>;
}

async function readSituation(transaction: Transaction): Promise<Situation> {
  const now = transaction.environment.now();
  const [all, options] = await Promise.all([transaction.values('uploads'), readOptions(transaction)]);
  const uploads = all.filter((upload) => mayMove(upload, options, now));
  if (uploads.length === 0 || !maySend(options)) return { uploads: [], messagesWait: false, urgentIds: new Set() };
  const entries = await readEntries(transaction);
  const size = { bytes: 0, operations: 1 };
  // Stepping back for each finished file would cost the next one its chunk in flight.
  const others = entries.filter((entry) => !isDelivery(entry) || entry.awaitsFiles);
  const [next] = pickBatch(others, { now, size, timesPassedOver: new Map() }).entries;
  const urgentIds = new Set(
    entries.filter(isDelivery).flatMap(({ action }) => (action.urgent ? action.messageId : [])),
  );
  return { uploads, messagesWait: next !== undefined && countsAsWaiting(next), urgentIds };
}

/** Every preview goes before any full file. Within each, an urgent message's go first. */
function firstInLine(tasks: Task[], urgentIds: Set<string>): Task[] {
  const rankOf = ({ upload }: Task): number =>
    2 * Number(!upload.isThumbnail) + Number(!urgentIds.has(upload.messageId ?? ''));
  const first = Math.min(...tasks.map(rankOf));
  return tasks.filter((task) => rankOf(task) === first);
}

function keyOf({ upload, part }: Task): string {
  return part?.id ?? upload.id;
}

/** Keeps up to three chunks in flight over all files, and steps back whenever a message waits. */
export class Uploader {
  readonly #transfer: Transfer;

  constructor(
    private readonly store: Store,
    private readonly ports: Ports,
    private readonly parts: Collaborators,
  ) {
    this.#transfer = new Transfer(store, ports, parts);
  }

  /** Returns the time until there is more to do, or null if there is nothing. */
  async runRound(): Promise<number | null> {
    if ((await this.store.read(readSituation)).uploads.length === 0) return null;
    return this.ports.peers.takeTurn('uploads', async () => {
      const flying = new Map<string, RunningTask>();
      try {
        return await this.#fly(flying);
      } finally {
        for (const { stop } of flying.values()) stop.abort();
      }
    });
  }

  async #fly(flying: Map<string, RunningTask>): Promise<number | null> {
    const { clock } = this.ports;
    const startedAt = clock.now();
    let messagesWaitSince: number | undefined;

    for (;;) {
      // Taken before the read, so that a task which ends during it is not started again from its old offset.
      const busy = new Set(flying.keys());
      const { uploads, messagesWait, urgentIds } = await this.store.read(readSituation);
      const now = clock.now();
      messagesWaitSince = messagesWait ? (messagesWaitSince ?? now) : undefined;
      // On a good link the message is through by then, and no chunk is wasted.
      const areInTheWay = now - (messagesWaitSince ?? now) >= LOOK_INTERVAL;
      for (const { uploadId, stop } of flying.values()) {
        if (areInTheWay || !uploads.some(({ id }) => id === uploadId)) stop.abort();
      }

      const due = uploads.filter((upload) => remainingWait(upload, now) === 0);
      const tasks = firstInLine(
        due.flatMap((upload) => this.#tasksOf(upload)),
        urgentIds,
      );
      const mayStart = !messagesWait && this.parts.isLinkUp() && Math.abs(now - startedAt) < ROUND_LENGTH;
      for (const task of mayStart ? tasks : []) {
        if (busy.size >= this.#transfer.sizer.inFlight || busy.has(keyOf(task))) continue;
        const stop = new AbortController();
        const done = this.#perform(task, stop.signal).then(() => void flying.delete(keyOf(task)));
        // The race below reports it, unless another has failed first.
        done.catch(() => undefined);
        flying.set(keyOf(task), { uploadId: task.upload.id, stop, done });
        busy.add(keyOf(task));
      }

      if (busy.size === 0) {
        if (tasks.length > 0) return messagesWait ? LOOK_INTERVAL : 0;
        const waits = uploads.map((upload) => remainingWait(upload, now)).filter((wait) => wait > 0);
        return waits.length > 0 ? Math.min(...waits) : null;
      }
      if (flying.size < busy.size) continue;
      let cancelLook = (): void => undefined;
      const look = new Promise<void>((resolve) => (cancelLook = clock.after(LOOK_INTERVAL, resolve)));
      await Promise.race([look, ...Array.from(flying.values(), ({ done }) => done)]).finally(cancelLook);
    }
  }

  #tasksOf(upload: Upload): Task[] {
    const source = this.parts.sourceOf(upload.id);
    if (!source && !isOnDevice(upload)) return [];
    const parts = partsOf(upload);
    const hasHash = upload.sha256 !== null;
    // A single part is made with the hash, and several are joined with it.
    if (parts.length === 1) return hasHash ? parts.map((part) => ({ upload, part, source })) : [];
    const open = parts.filter(({ index, length }) => upload.offsets[index] !== length);
    if (open.length > 0) return open.map((part) => ({ upload, part, source }));
    return hasHash ? [{ upload, part: null, source }] : [];
  }

  async #perform(task: Task, signal: AbortSignal): Promise<void> {
    const outcome = await this.#transfer.perform(task, signal);
    if (!outcome) return;
    await this.store.write(async (transaction) => {
      const upload = await transaction.get('uploads', task.upload.id);
      if (!upload) return;
      await outcome(transaction, task.source ? { ...upload, sourceSeenAt: this.ports.clock.now() } : upload);
    });
  }
}
