import type { ActionOf } from '@/domain/actions/action';
import type { Versioned } from '@/domain/merging/reconcile';
import { emojiKey } from '@/domain/messages/reactions';
import { changeLocalSide } from '../conflicts/local-side';
import { isConflict } from '../conflicts/revisions';
import { nextDot, readDevice } from '../store/meta';
import type { Transaction } from '../store/transaction';
import { discardEntry } from './discard';
import { channelSubject, isEntryOf, messageSubject, type Entry, type EntryOf } from './entry';
import { appendEntry, entriesAbout, openEntriesAbout, reissueEntry, removeEntry, saveEntry } from './table';

export interface MessageTarget {
  channelId: string;
  messageId: string;
}

async function unsentMessage(transaction: Transaction, messageId: string): Promise<Entry[]> {
  const open = await openEntriesAbout(transaction, messageSubject(messageId));
  return open.filter((entry) => isEntryOf(entry, 'sendMessage'));
}

export async function queueSend(
  transaction: Transaction,
  action: ActionOf<'sendMessage'>,
  quotePosition?: number | null,
): Promise<void> {
  const [same, access, quoted] = await Promise.all([
    entriesAbout(transaction, messageSubject(action.messageId)),
    openEntriesAbout(transaction, channelSubject(action.channelId)),
    action.replyToId ? unsentMessage(transaction, action.replyToId) : [],
  ]);
  // A write that seemed to hang is repeated, and may have landed after all.
  if (same.length > 0) return;
  const dependencies = [...access.filter((entry) => !isEntryOf(entry, 'leaveChannel')), ...quoted];
  await appendEntry(transaction, action, {
    dependsOn: dependencies.map(({ id }) => id),
    quotePosition,
    awaitsFiles: action.attachments.length > 0,
  });
}

/** A new message of text alone, for words that have lost the message they belonged to. */
export function queueSendOfText(transaction: Transaction, channelId: string, text: string): Promise<void> {
  const messageId = transaction.environment.newId();
  return queueSend(transaction, { kind: 'sendMessage', channelId, messageId, text, replyToId: null, attachments: [] });
}

/** Gives an entry a new text if the server cannot have applied it. Returns whether it could. */
async function rewrite(
  transaction: Transaction,
  entry: EntryOf<'sendMessage' | 'editMessage'>,
  text: string,
): Promise<boolean> {
  const action = { ...entry.action, text };
  const now = transaction.environment.now();
  const time = action.kind === 'editMessage' ? { writtenAt: now } : { rewrittenAt: now };
  if (isConflict(entry)) {
    changeLocalSide(transaction, entry, text);
  } else if (entry.state === 'refused') {
    await reissueEntry(transaction, { ...entry, ...time }, action);
  } else if (entry.state === 'aside' && action.kind === 'sendMessage' && action.attachments.length === 0) {
    // An edit would wait behind the very text that keeps failing.
    await discardEntry(transaction, entry);
    await queueSend(transaction, { ...action, messageId: transaction.environment.newId() }, entry.quotePosition);
  } else if (entry.handedOver) {
    return false;
  } else if (entry.state === 'waiting' && action.kind === 'editMessage' && text === action.base.value) {
    removeEntry(transaction, entry);
  } else {
    saveEntry(transaction, { ...entry, action, ...time });
  }
  return true;
}

export async function queueEdit(
  transaction: Transaction,
  target: MessageTarget,
  edit: { text: string; base: Versioned<string> },
): Promise<void> {
  const open = await openEntriesAbout(transaction, messageSubject(target.messageId));
  let previous = open.findLast((entry) => isEntryOf(entry, 'sendMessage', 'editMessage'));

  // If the edit began from another text, as in a second tab, the server has to merge the two.
  if (previous?.action.text === edit.base.value && (await rewrite(transaction, previous, edit.text))) return;
  if (previous?.state === 'refused' && isEntryOf(previous, 'editMessage')) {
    removeEntry(transaction, previous);
    previous = undefined;
  }
  await appendEntry(
    transaction,
    { kind: 'editMessage', ...target, ...edit, dot: await nextDot(transaction) },
    { dependsOn: previous ? [previous.id] : [] },
  );
}

export async function queueDelete(transaction: Transaction, target: MessageTarget): Promise<void> {
  const open = await openEntriesAbout(transaction, messageSubject(target.messageId));
  const send = open.find((entry) => isEntryOf(entry, 'sendMessage'));
  if (send) return discardEntry(transaction, send);
  for (const entry of open) await discardEntry(transaction, entry);
  await appendEntry(transaction, { kind: 'deleteMessage', ...target });
}

export async function queueReaction(
  transaction: Transaction,
  target: MessageTarget,
  intent: { emoji: string; on: boolean; seenSeq: number },
): Promise<void> {
  const open = await openEntriesAbout(transaction, messageSubject(target.messageId));
  const dependsOn = open.filter((entry) => isEntryOf(entry, 'sendMessage')).map(({ id }) => id);
  for (const entry of open) {
    if (!isEntryOf(entry, 'react') || emojiKey(entry.action.emoji) !== emojiKey(intent.emoji)) continue;
    if (!entry.handedOver || entry.state === 'refused') removeEntry(transaction, entry);
    else dependsOn.push(entry.id);
  }
  const { id: deviceId } = await readDevice(transaction);
  await appendEntry(transaction, { kind: 'react', ...target, ...intent, deviceId }, { dependsOn });
}
