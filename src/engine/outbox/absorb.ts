import { isRevision, localValueOf, withValue } from '../conflicts/revisions';
import type { Transaction } from '../store/transaction';
import { isEntryOf, isUnanswered, type Entry } from './entry';
import { entriesAbout, removeEntry } from './table';

/**
 * Later changes to the same value depended on one that the server turned down, so it has
 * not applied them either. They join it, and the person deals with their newest intent once.
 */
export async function absorbLaterRevisions(transaction: Transaction, entry: Entry): Promise<Entry> {
  let joined = entry;
  for (const later of await entriesAbout(transaction, entry.subject)) {
    if (later.order <= entry.order || !isUnanswered(later)) continue;
    if (isEntryOf(joined, 'sendMessage') && isEntryOf(later, 'editMessage')) {
      joined = { ...joined, action: { ...joined.action, text: later.action.text } };
    } else if (isRevision(joined) && isRevision(later)) {
      joined = { ...joined, action: withValue(joined.action, localValueOf(later)), writtenAt: later.writtenAt };
    } else {
      continue;
    }
    removeEntry(transaction, later);
  }
  return joined;
}
