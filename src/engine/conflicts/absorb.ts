import { carriesText } from '@/domain/actions/action';
import { isUnanswered, type Entry } from '../outbox/entry';
import { isRevision, localValueOf, withValue } from '../outbox/revisions';
import { entriesAbout, removeEntry } from '../outbox/table';
import type { Transaction } from '../store/transaction';

/**
 * Later changes to the same value depended on one that the server turned down, so it has
 * not applied them either. They join it, and the person deals with their newest intent once.
 */
export async function absorbLaterRevisions(transaction: Transaction, entry: Entry): Promise<Entry> {
  let joined = entry;
  for (const later of await entriesAbout(transaction, entry.subject)) {
    if (later.order <= entry.order || !isUnanswered(later) || !isRevision(later)) continue;
    if (isRevision(joined)) {
      joined = { ...joined, action: withValue(joined.action, localValueOf(later)), writtenAt: later.writtenAt };
    } else if (carriesText(joined.action) && carriesText(later.action)) {
      joined = { ...joined, action: { ...joined.action, text: later.action.text } };
    } else {
      continue;
    }
    removeEntry(transaction, later);
  }
  return joined;
}
