import type { PlainKey } from '@/domain/language/phrase';
import { SECOND } from '@/domain/primitives/time';
import { classify, retryDelay, type Observation } from '../../base/failures';
import { remainingWait, waitFor } from '../../base/wait';
import { notBegun } from '../../files/upload';
import { deliveryOf, dropDelivery } from '../../outbox/deliveries';
import { saveEntry, untried } from '../../outbox/table';
import { deletePieces } from '../../store/pieces';
import type { Upload } from '../../store/schema';
import type { Transaction } from '../../store/transaction';

// The link has its own backoff, and nothing is tried while it is down.
const LONGEST_NETWORK_WAIT = 5 * SECOND;

/** What one request means for an upload. It is applied to the record as it stands by then. */
export type Outcome = (transaction: Transaction, upload: Upload) => Promise<void> | void;

const untroubled = { attempts: 0, wait: undefined, trouble: undefined };
/** Bytes that have to go a second time are a cost that nobody has agreed to. */
const unagreed = { isAgreed: false };

function update(transaction: Transaction, upload: Upload, changes: Partial<Upload>): void {
  transaction.put('uploads', upload.id, { ...upload, ...changes });
}

export function reached(partIndex: number, offset: number | null): Outcome {
  return (transaction, upload) => {
    const before = upload.offsets[partIndex] ?? 0;
    update(transaction, upload, {
      offsets: upload.offsets.with(partIndex, offset),
      ...((offset ?? 0) > before && untroubled),
      ...(offset === null && before > 0 && unagreed),
    });
  };
}

export const finished: Outcome = async (transaction, upload) => {
  update(transaction, upload, { ...untroubled, state: 'done' });
  const delivery = await deliveryOf(transaction, upload);
  // A refused upload that was resumed and got through is refused no longer.
  if (delivery?.awaitsFiles) saveEntry(transaction, { ...delivery, ...untried, awaitsFiles: false });
};

export const beginAgain: Outcome = (transaction, upload) =>
  update(transaction, upload, { ...unagreed, offsets: notBegun(upload) });

/** Nobody could choose or resume a thumbnail, so its picture goes without it. */
const goWithoutPreview: Outcome = async (transaction, upload) => {
  const delivery = await deliveryOf(transaction, upload);
  if (delivery) await dropDelivery(transaction, delivery);
};

export function refused(reason: PlainKey): Outcome {
  return async (transaction, upload) => {
    if (upload.isThumbnail) return goWithoutPreview(transaction, upload);
    update(transaction, upload, { state: 'paused', offsets: notBegun(upload) });
    const delivery = await deliveryOf(transaction, upload);
    const failure = { class: 'validation', key: reason, field: 'attachmentIds' } as const;
    if (delivery) saveEntry(transaction, { ...delivery, state: 'refused', failure });
  };
}

/** The copy on the device is not what was attached, so the person is asked for the file again. */
export const copyIsDamaged: Outcome = (transaction, upload) => {
  if (upload.isThumbnail) return goWithoutPreview(transaction, upload);
  deletePieces(transaction, upload.id);
  update(transaction, upload, { sha256: null, readBytes: 0, sourceSeenAt: 0, mismatches: 0 });
};

/** A first wrong hash may be the link's fault. A second means that the device's copy is damaged. */
export const hashMismatched: Outcome = (transaction, upload) => {
  const restarted = { ...upload, ...unagreed, offsets: notBegun(upload), mismatches: upload.mismatches + 1 };
  return restarted.mismatches > 1 ? copyIsDamaged(transaction, restarted) : update(transaction, restarted, {});
};

function serverTroubleIn({ status, code, retryAfter }: Observation): Upload['trouble'] {
  if (status === 507) return 'disk-full';
  // Our server's limit on the rate names a wait. Its limit on unfinished uploads cannot.
  return status === 429 && code && !retryAfter ? 'too-many' : 'server';
}

export function postponed(observation: Observation): Outcome {
  return (transaction, upload) => {
    const { now, random } = transaction.environment;
    const failure = classify(observation, now());
    const isNetwork = failure.class === 'network' || failure.class === 'auth';
    // Chunks in flight together fail together, and that is one failure.
    if (remainingWait(upload, now()) > 0) return;
    const attempts = upload.attempts + 1;
    const delay = Math.min(
      retryDelay(failure, attempts, random()) ?? Infinity,
      isNetwork ? LONGEST_NETWORK_WAIT : Infinity,
    );
    const trouble = isNetwork ? 'network' : serverTroubleIn(observation);
    update(transaction, upload, { attempts, trouble, wait: waitFor(delay, now()) });
  };
}
