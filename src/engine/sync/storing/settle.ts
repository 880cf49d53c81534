import { rulesOf } from '@/domain/actions/action';
import { messageSubject } from '@/domain/actions/subjects';
import type { PlainKey } from '@/domain/language/phrase';
import { HOUR } from '@/domain/primitives/time';
import type { OperationResult } from '@/domain/protocol/operations';
import type { Row } from '@/domain/rows/row';
import { classify, retryDelay, type Failure } from '../../base/failures';
import { remainingWait, waitFor } from '../../base/wait';
import { absorbLaterRevisions } from '../../conflicts/absorb';
import { handleConflict } from '../../conflicts/handle-conflict';
import { followRemoteSide } from '../../conflicts/remote-side';
import { deliverAgain, dropDelivery, letFilesFollow } from '../../outbox/deliveries';
import {
  AWAITS_TARGET,
  countsAsWaiting,
  findBlocked,
  isDelivery,
  isEntryOf,
  isUnanswered,
  KEEPS_FAILING,
  type Entry,
  type EntryOf,
} from '../../outbox/entry';
import { isConflict } from '../../outbox/revisions';
import { moveToSentLog } from '../../outbox/sent-log';
import { readEntries, reissueEntry, removeEntry, saveEntry, saveProgress } from '../../outbox/table';
import { logEvent } from '../../store/diagnostics';
import type { Transaction } from '../../store/transaction';

const MAX_STRIKES = 5;

function accepted(entry: Entry, seq: number): Entry {
  const acceptedAtSeq = rulesOf(entry.action).hasNoEcho ? 0 : seq;
  // A file that came in a parcel has had no upload.
  const over = { inFlightSince: undefined, wait: undefined, failure: undefined, awaitsFiles: undefined };
  return { ...entry, ...over, state: 'accepted', acceptedAtSeq };
}

/** The entries as they are now, without those that the live copy, another tab or their author has dealt with. */
async function stillUnanswered(transaction: Transaction, batch: Entry[]): Promise<Entry[]> {
  const current = new Map((await readEntries(transaction)).map((entry) => [entry.order, entry]));
  return batch.flatMap(({ order, id }) => {
    const entry = current.get(order);
    return entry?.id === id && isUnanswered(entry) ? { ...entry, inFlightSince: undefined } : [];
  });
}

/** Undefined where the failure's class says enough. */
function explain({ suspect, diskFull }: Failure): PlainKey | undefined {
  if (diskFull) return 'refusal.diskFull';
  return suspect === 'size' ? 'reason.tooLarge' : undefined;
}

function postpone(transaction: Transaction, entry: Entry, failure: Failure, isOwnFault: boolean): void {
  const { now, random } = transaction.environment;
  // Batches in flight together fail together, and that is one failure.
  if (remainingWait(entry, now()) > 0 && failure.class !== 'rate_limit') return saveProgress(transaction, entry);
  const strikes = entry.strikes + Number(isOwnFault);
  const keepsFailing = strikes >= MAX_STRIKES;
  if (keepsFailing && !countsAsWaiting(entry)) return removeEntry(transaction, entry);

  // The link decides when to try again after a network failure, and a batch that was too large needs no pause.
  const goesAtOnce = failure.class === 'network' || (failure.suspect === 'size' && !isOwnFault);
  const delay = keepsFailing
    ? HOUR * (1 - random() / 10)
    : retryDelay(failure, isOwnFault ? strikes : entry.attempts, random());
  const save = isOwnFault ? saveEntry : saveProgress;
  save(transaction, {
    ...entry,
    strikes,
    state: keepsFailing ? KEEPS_FAILING : entry.state,
    failure: { class: failure.class, key: explain(failure) },
    wait: delay === null || goesAtOnce ? undefined : waitFor(delay, now()),
  });
}

/** A missing channel holds up the entry's whole lane, in order. A missing message holds up only the entry. */
function waitForTarget(transaction: Transaction, entry: Entry, missing: string | null): void {
  const { now, random } = transaction.environment;
  const state = ['messageId', 'replyToId', 'threadId'].includes(missing ?? '') ? AWAITS_TARGET : entry.state;
  const delay = retryDelay({ class: 'server_error' }, entry.attempts, random()) ?? 0;
  saveEntry(transaction, { ...entry, state, failure: undefined, wait: waitFor(delay, now()) });
}

/** A failure of the whole request refuses nothing (G4). */
export async function settleFailure(transaction: Transaction, batch: Entry[], failure: Failure): Promise<void> {
  await logEvent(transaction, failure.class, `batch of ${batch.length}`);
  const isOwnFault = batch.length === 1 && failure.suspect !== undefined;
  for (const entry of await stillUnanswered(transaction, batch)) postpone(transaction, entry, failure, isOwnFault);
}

/** The message itself matters more than its quote, its thread or a lost file. Null if it cannot be helped. */
async function mendSend(
  transaction: Transaction,
  send: EntryOf<'sendMessage'>,
  missing: string | null,
): Promise<Entry | null> {
  const { action } = send;
  if (missing === 'replyToId') return { ...send, action: { ...action, replyToId: null } };
  if (missing === 'threadId') return { ...send, action: { ...action, threadId: undefined, alsoInChannel: undefined } };
  return missing === 'attachmentIds' && !action.filesFollow ? letFilesFollow(transaction, send) : null;
}

async function refuse(transaction: Transaction, entry: Entry, error: OperationResult['error']): Promise<void> {
  // A deleted message leaves nothing to retry. A missing one, named by a field, may return after a restore.
  const isMoot = rulesOf(entry.action).endsWithMessage && error?.code === 'NOT_FOUND' && !error.field;
  if (isMoot || !countsAsWaiting(entry) || error?.code === 'WITHDRAWN') return removeEntry(transaction, entry);
  if (isDelivery(entry) && error?.code === 'NOT_FOUND' && error.field === 'attachmentIds')
    return deliverAgain(transaction, entry);
  // Its picture's delivery follows, and reports whatever stands in the way of both.
  if (isEntryOf(entry, 'deliverPreview')) return dropDelivery(transaction, entry);
  const mended =
    isEntryOf(entry, 'sendMessage') && error?.code === 'NOT_FOUND' && (await mendSend(transaction, entry, error.field));
  if (mended) return reissueEntry(transaction, mended);
  const { message, field, key, values } = error ?? {};
  const failure = { class: 'validation', message, field, key, values } as const;
  const joined = await absorbLaterRevisions(transaction, entry);
  saveEntry(transaction, { ...joined, state: 'refused', wait: undefined, failure });
}

export async function settleResults(
  transaction: Transaction,
  batch: Entry[],
  results: OperationResult[],
): Promise<void> {
  const resultsById = new Map(results.map((result) => [result.id, result]));
  const verdicts: [Entry, OperationResult, Failure][] = [];

  for (const entry of await stillUnanswered(transaction, batch)) {
    const result = resultsById.get(entry.id);
    if (result?.outcome === 'SKIPPED' && result.error) waitForTarget(transaction, entry, result.error.field);
    else if (!result || result.outcome === 'SKIPPED')
      saveProgress(transaction, { ...entry, attempts: Math.max(0, entry.attempts - 1) });
    else if (result.outcome === 'APPLIED') saveProgress(transaction, accepted(entry, result.seq));
    else verdicts.push([entry, result, classify({ code: result.error?.code, ofOperation: true }, 0)]);
  }
  // These come last, because they change the entries that depend on them.
  for (const [entry, result, failure] of verdicts) {
    await logEvent(transaction, failure.class, `${entry.action.kind} ${result.error?.code ?? ''}`);
    if (result.outcome === 'RETRY') postpone(transaction, entry, { ...failure, class: 'server_error' }, true);
    // This edit was part of the message, and goes with it.
    else if (entry.wasApplied && result.conflict?.deleted) removeEntry(transaction, entry);
    else if (failure.class === 'conflict' && result.conflict) await handleConflict(transaction, entry, result.conflict);
    else await refuse(transaction, entry, result.error);
  }
}

/** New rows can change what a conflict is about, or leave a refusal with nothing to retry and a file with no message. */
async function updateAnswered(transaction: Transaction, rows: Row[]): Promise<void> {
  for (const entry of await readEntries(transaction)) {
    if (isConflict(entry)) await followRemoteSide(transaction, entry, rows);
    const endsWithMessage = isDelivery(entry) || (entry.state === 'refused' && rulesOf(entry.action).endsWithMessage);
    if (!endsWithMessage) continue;
    if (!rows.some((row) => row.kind === 'message' && row.deleted && messageSubject(row.id) === entry.subject))
      continue;
    if (isDelivery(entry)) await dropDelivery(transaction, entry);
    else removeEntry(transaction, entry);
  }
}

function changesOneOf(entry: Entry, messageIds: Set<string>): boolean {
  const changesRow = isEntryOf(entry, 'editMessage', 'deleteMessage', 'deliverPreview', 'deliverFile', 'cancelFile');
  return changesRow && messageIds.has(entry.action.messageId);
}

/**
 * Settles entries whose change is among `rows`, then lets go of every accepted one whose change the
 * store now holds. Both happen in the transaction that stores the change, so the screen never blinks.
 * Rows that come ahead of the cursor have every change up to `readAfter`.
 */
export async function settleAgainstStore(
  transaction: Transaction,
  rows: Row[],
  cursor: number | null,
  readAfter = 0,
): Promise<void> {
  await updateAnswered(transaction, rows);
  const entries = await readEntries(transaction);
  if (entries.length === 0) return;
  const { accountId } = transaction.environment;
  // Indexing a page takes a while, and during a catch-up there is mostly nothing to look for.
  const awaitsAnswer = entries.some((entry) => entry.handedOver && isUnanswered(entry));
  const seqByOperation = new Map(awaitsAnswer ? rows.map((row) => [row.operationId, row.seq]) : []);
  const ownMessages = new Set(
    rows.filter((row) => row.kind === 'message' && row.authorId === accountId).map(({ id }) => id),
  );
  const unansweredSubjects = new Set<string>();
  const settled: Entry[] = [];
  // These wait for the person, which can be for good.
  const blocked = findBlocked(entries);

  for (const stored of entries) {
    const seq = isUnanswered(stored) ? seqByOperation.get(stored.id) : undefined;
    const entry = seq === undefined ? stored : accepted(stored, seq);
    const hasArrived = isEntryOf(entry, 'sendMessage') && ownMessages.has(entry.action.messageId);
    const ahead = changesOneOf(entry, ownMessages) ? readAfter : 0;
    const isHeld =
      entry.state === 'accepted' && cursor !== null && (entry.acceptedAtSeq ?? 0) <= Math.max(cursor, ahead);

    // While an earlier change to the same thing still shows, this one must show over it.
    if (hasArrived || (isHeld && !unansweredSubjects.has(entry.subject))) settled.push(entry);
    else if (entry !== stored) saveProgress(transaction, entry);
    else if (isUnanswered(entry) && !blocked.has(entry.id) && !isDelivery(entry)) unansweredSubjects.add(entry.subject);
  }
  await moveToSentLog(transaction, settled);
}
