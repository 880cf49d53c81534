import type { ActionOf } from '@/domain/actions/action';
import { messageSubject } from '@/domain/actions/subjects';
import type { Versioned } from '@/domain/merging/reconcile';
import { plainSend } from '@/domain/protocol/packed-batch';
import { isEntryOf, KEEPS_FAILING, type EntryOf } from '../outbox/entry';
import { isConflict } from '../outbox/revisions';
import { appendEntry, entriesAbout, openEntriesAbout, reissueEntry, removeEntry, saveEntry } from '../outbox/table';
import { nextDot } from '../store/meta';
import type { Transaction } from '../store/transaction';
import { appendWithDependencies } from './actions';
import { discardEntry } from './discard';
import { changeLocalSide } from './local-side';

export interface MessageTarget {
  channelId: string;
  messageId: string;
}

export async function queueSend(
  transaction: Transaction,
  action: ActionOf<'sendMessage'>,
  quotePosition?: number | null,
): Promise<void> {
  // A write that seemed to hang is repeated, and may have landed after all.
  if ((await entriesAbout(transaction, messageSubject(action.messageId))).length > 0) return;
  await appendWithDependencies(transaction, action, { quotePosition, awaitsFiles: action.attachments.length > 0 });
}

/** A new message of text alone, for words that have lost the message they belonged to. */
export function queueSendOfText(transaction: Transaction, channelId: string, text: string): Promise<void> {
  const messageId = transaction.environment.newId();
  return queueSend(transaction, { kind: 'sendMessage', channelId, messageId, text, ...plainSend });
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
