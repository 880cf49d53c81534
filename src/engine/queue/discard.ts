import { accessChangeOf, rulesOf } from '@/domain/actions/action';
import { fileIdsOf } from '@/domain/messages/files';
import { dropDelivery } from '../outbox/deliveries';
import {
  byOrder,
  countsAsWaiting,
  isDelivery,
  isEntryOf,
  isUnanswered,
  type Entry,
  type EntryOf,
} from '../outbox/entry';
import { discardUploads } from '../outbox/message-files';
import { appendEntry, readEntries, reissueEntry, removeEntry } from '../outbox/table';
import type { Transaction } from '../store/transaction';

/** The server may hold an unanswered entry that was handed over, so it is told to take that back. */
async function takeBack(transaction: Transaction, entry: Entry): Promise<void> {
  removeEntry(transaction, entry);
  if (!entry.handedOver || !isUnanswered(entry)) return;
  const messageId = isEntryOf(entry, 'sendMessage') ? entry.action.messageId : null;
  await appendEntry(transaction, { kind: 'withdraw', operationId: entry.id, messageId });
}

/** Drops a discarded message's edits and reactions. Replies are writing of their own, so they only lose the quote or thread. */
async function dropDependents(transaction: Transaction, send: EntryOf<'sendMessage'>): Promise<void> {
  for (const other of await readEntries(transaction)) {
    if (other.subject === send.subject) removeEntry(transaction, other);
    if (!isEntryOf(other, 'sendMessage') || !isUnanswered(other)) continue;
    const [quotes, replies] = [other.action.replyToId, other.action.threadId].map((id) => id === send.action.messageId);
    const lost = {
      ...(quotes && { replyToId: null }),
      ...(replies && { threadId: undefined, alsoInChannel: undefined }),
    };
    if (quotes || replies) await reissueEntry(transaction, other, { ...other.action, ...lost });
  }
}

/** Taking back a deletion brings no bytes back, so readers have to hear that its files are not coming. */
async function cancelStoppedFiles(transaction: Transaction, deletion: EntryOf<'deleteMessage'>): Promise<void> {
  const { channelId, messageId } = deletion.action;
  for (const fileId of deletion.stoppedFileIds ?? [])
    await appendEntry(transaction, { kind: 'cancelFile', channelId, messageId, fileId });
}

export async function discardEntry(transaction: Transaction, entry: Entry): Promise<void> {
  if (isDelivery(entry)) return dropDelivery(transaction, entry);
  await takeBack(transaction, entry);
  if (isEntryOf(entry, 'deleteMessage')) await cancelStoppedFiles(transaction, entry);
  if (!isEntryOf(entry, 'sendMessage')) return;
  await dropDependents(transaction, entry);
  await discardUploads(transaction, fileIdsOf(entry.action.attachments));
}

/** The later entries that the server would refuse if this one did not create, join or reopen their channel. In order. */
export function findWorkNeeding({ action, order }: Entry, entries: Entry[]): Entry[] {
  const reopens = accessChangeOf(action) === 'reopens';
  const grantsAccess = rulesOf(action).createsSubject && rulesOf(action).folding === 'membership';
  if (!('channelId' in action) || !(reopens || grantsAccess)) return [];
  return entries
    .filter(
      (other) => other.order > order && 'channelId' in other.action && other.action.channelId === action.channelId,
    )
    .filter((other) => (reopens ? rulesOf(other.action).needsOpenChannel : countsAsWaiting(other)))
    .sort(byOrder);
}

/** Taking back the notice of a lost file brings no bytes back, and would leave readers expecting them. */
function reportsLostFile(entry: Entry): boolean {
  return isEntryOf(entry, 'cancelFile') && entry.action.missing === true && entry.state !== 'refused';
}

/** Newest first, so that no reply is rewritten just before it goes too. */
export async function discardEntries(transaction: Transaction, entries: Entry[]): Promise<void> {
  const orders = new Set(entries.map(({ order }) => order));
  for (const entry of (await readEntries(transaction)).toReversed()) {
    if (orders.has(entry.order) && entry.state !== 'accepted' && !reportsLostFile(entry))
      await discardEntry(transaction, entry);
  }
}
