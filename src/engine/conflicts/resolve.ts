import type { Conflict } from '@/domain/protocol';
import { isSameValue } from '@/domain/reconcile';
import { isEntryOf, type Entry, type EntryOf } from '../outbox/entry';
import { queueSend } from '../outbox/queue-messages';
import { reissueEntry, removeEntry } from '../outbox/table';
import { shelve } from '../store/shelf';
import type { Transaction } from '../store/transaction';

export type ConflictEntry = EntryOf<'editMessage' | 'setSetting'> & { conflict: Conflict };

export function isConflict(entry: Entry): entry is ConflictEntry {
  return entry.state === 'conflict' && entry.conflict !== undefined && isEntryOf(entry, 'editMessage', 'setSetting');
}

export function localValueOf({ action }: ConflictEntry): unknown {
  return action.kind === 'editMessage' ? action.text : action.value;
}

function shelveLoser(transaction: Transaction, { action }: ConflictEntry, value: unknown): void {
  if (action.kind === 'setSetting') shelve(transaction, { kind: 'setting', key: action.key, value });
  else if (value) shelve(transaction, { kind: 'message', channelId: action.channelId, text: value as string });
}

/**
 * Ends a conflict with `chosen`: either side's value, or a text made from both. It goes out as a change
 * to the side that was shown, so if that has moved on meanwhile, the server merges again.
 */
export async function resolveConflict(transaction: Transaction, entry: ConflictEntry, chosen: unknown): Promise<void> {
  const { action, conflict } = entry;
  for (const side of [localValueOf(entry), conflict.value]) {
    if (!isSameValue(side, chosen)) shelveLoser(transaction, entry, side);
  }
  if (isSameValue(chosen, conflict.value)) return removeEntry(transaction, entry);

  const { version } = conflict;
  if (action.kind === 'setSetting') {
    await reissueEntry(transaction, entry, { ...action, value: chosen, base: { value: conflict.value, version } });
  } else if (conflict.deleted) {
    // Nothing deleted comes back, so the text becomes a message of its own.
    removeEntry(transaction, entry);
    const messageId = transaction.environment.newId();
    const { channelId } = action;
    await queueSend(transaction, {
      kind: 'sendMessage',
      channelId,
      messageId,
      text: chosen as string,
      replyToId: null,
      attachments: [],
    });
  } else {
    const base = { value: conflict.value as string, version };
    await reissueEntry(transaction, entry, { ...action, text: chosen as string, base });
  }
}
