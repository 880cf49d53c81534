import { readMeta } from '../store/meta';
import type { AlertMark } from '../store/schema';
import type { Transaction } from '../store/transaction';

// Each thread has tags of its own, so the oldest marks have to go.
const MOST_MARKS = 500;

/** Every tab and a push may bring the same message. Returns true to the first that asks, unless a newer one has. */
export async function claimAlert(
  transaction: Transaction,
  tag: string,
  { position, arrivedAt }: AlertMark,
): Promise<boolean> {
  const marks = await readMeta(transaction, 'alerted');
  const mark = marks?.[tag];
  if (mark && position <= mark.position && arrivedAt <= mark.arrivedAt) return false;
  const newest = Object.entries({ ...marks, [tag]: { position, arrivedAt } })
    .sort(([, first], [, second]) => second.arrivedAt - first.arrivedAt)
    .slice(0, MOST_MARKS);
  transaction.put('meta', 'alerted', Object.fromEntries(newest));
  return true;
}
