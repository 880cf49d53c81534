import type { ActionOf } from '@/domain/actions/action';
import { messageSubject } from '@/domain/actions/subjects';
import type { Versioned } from '@/domain/merging/reconcile';
import type { Mentioned } from '@/domain/messages/mentioned';
import { plainSend } from '@/domain/protocol/packed-batch';
import { limits } from '@/domain/validation/limits';
import { appendDeliveries } from '../outbox/deliveries';
import { isEntryOf, KEEPS_FAILING, type EntryOf } from '../outbox/entry';
import { isConflict } from '../outbox/revisions';
import { appendEntry, entriesAbout, openEntriesAbout, reissueEntry, removeEntry, saveEntry } from '../outbox/table';
import { nextDot } from '../store/meta';
import { findHeldMessage } from '../store/pages';
import type { Transaction } from '../store/transaction';
import { appendWithDependencies } from './actions';
import { discardEntry } from './discard';
import { changeLocalSide } from './local-side';

export interface MessageTarget {
  channelId: string;
  messageId: string;
}

interface Edit {
  text: string;
  mentions?: Mentioned[];
}

export async function queueSend(
  transaction: Transaction,
  action: ActionOf<'sendMessage'>,
  quotePosition?: number | null,
): Promise<void> {
  // A write that seemed to hang is repeated, and may have landed after all.
  if ((await entriesAbout(transaction, messageSubject(action.messageId))).length > 0) return;
  const id = transaction.environment.newId();
  await appendWithDependencies(transaction, action, { id, quotePosition });
  await appendDeliveries(transaction, { id, action });
}

/** A new message of text alone, for words that have lost the message they belonged to. It goes where that one was. */
export async function queueSendOfText(
  transaction: Transaction,
  { channelId, text, messageId: lostId }: { channelId: string; text: string; messageId?: string },
): Promise<void> {
  const threadId = lostId && (await findHeldMessage(transaction, channelId, lostId))?.threadId;
  const messageId = transaction.environment.newId();
  await queueSend(transaction, { kind: 'sendMessage', channelId, messageId, text, threadId, ...plainSend });
}

/** Gives an entry a new text if the server cannot have applied it. Returns whether it could. */
async function rewrite(
  transaction: Transaction,
  entry: EntryOf<'sendMessage' | 'editMessage'>,
  { text, mentions }: Edit,
): Promise<boolean> {
  const picks = [...(mentions ?? []), ...(entry.action.mentions ?? [])].slice(0, limits.mentionsPerMessage);
  const action = { ...entry.action, text, ...(picks.length > 0 && { mentions: picks }) };
  const now = transaction.environment.now();
  const time = action.kind === 'editMessage' ? { writtenAt: now } : { rewrittenAt: now };
  if (isConflict(entry)) {
    changeLocalSide(transaction, entry, text);
  } else if (entry.state === 'refused') {
    await reissueEntry(transaction, { ...entry, ...time }, action);
  } else if (entry.state === KEEPS_FAILING && action.kind === 'sendMessage' && action.attachments.length === 0) {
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
  edit: Edit & { base: Versioned<string> },
): Promise<void> {
  const open = await openEntriesAbout(transaction, messageSubject(target.messageId));
  let previous = open.findLast((entry) => isEntryOf(entry, 'sendMessage', 'editMessage'));

  // If the edit began from another text, as in a second tab, the server has to merge the two.
  if (previous?.action.text === edit.base.value && (await rewrite(transaction, previous, edit))) return;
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
