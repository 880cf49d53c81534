import { isSameValue } from '@/domain/merging/reconcile';
import { localValueOf, withValue, type ConflictEntry } from '../outbox/revisions';
import { reissueEntry, removeEntry } from '../outbox/table';
import { queueSendOfText } from '../queue/messages';
import { nextDot } from '../store/meta';
import { keepRecoverable } from '../store/recoverable';
import type { Transaction } from '../store/transaction';

function keepLoser(transaction: Transaction, entry: ConflictEntry, loser: unknown, winner: unknown): void {
  const action = withValue(entry.action, loser);
  if (action.kind === 'setSetting') keepRecoverable(transaction, { kind: 'setting', key: action.key, value: loser });
  else if (action.kind !== 'editMessage') keepRecoverable(transaction, { kind: 'profile', action });
  else if (action.text) {
    const versionOf = entry.conflict.deleted ? undefined : { messageId: action.messageId, keptText: winner as string };
    keepRecoverable(transaction, { kind: 'message', channelId: action.channelId, text: action.text, versionOf });
  }
}

/**
 * Ends a conflict with `chosen`: either side's value, or a text made from both. It goes out as a change
 * to the newest value that this device knows, so if that has moved on meanwhile, the server merges again.
 */
export async function resolveConflict(transaction: Transaction, entry: ConflictEntry, chosen: unknown): Promise<void> {
  const { value, version, deleted } = entry.conflict;
  for (const side of [localValueOf(entry), value]) {
    if (!isSameValue(side, chosen)) keepLoser(transaction, entry, side, chosen);
  }
  if (isSameValue(chosen, value)) return removeEntry(transaction, entry);

  const action = withValue(entry.action, chosen);
  if (action.kind === 'setSetting') {
    await reissueEntry(transaction, entry, { ...action, base: { value, version } });
  } else if (action.kind !== 'editMessage') {
    await reissueEntry(transaction, entry, { ...action, revision: { seen: version, dot: await nextDot(transaction) } });
  } else if (deleted) {
    // Nothing deleted comes back, so the text becomes a message of its own.
    removeEntry(transaction, entry);
    await queueSendOfText(transaction, action);
  } else {
    await reissueEntry(transaction, entry, { ...action, base: { value: value as string, version } });
  }
}
