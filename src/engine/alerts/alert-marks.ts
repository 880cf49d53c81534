import { readMeta } from '../store/meta';
import type { AlertMark } from '../store/schema';
import type { Transaction } from '../store/transaction';

/** Every tab and a push may bring the same message. Returns true to the first that asks, unless a newer one has. */
export async function claimAlert(
  transaction: Transaction,
  tag: string,
  { position, arrivedAt }: AlertMark,
): Promise<boolean> {
  const marks = await readMeta(transaction, 'alerted');
  const mark = marks?.[tag];
  if (mark && position <= mark.position && arrivedAt <= mark.arrivedAt) return false;
  transaction.put('meta', 'alerted', { ...marks, [tag]: { position, arrivedAt } });
  return true;
}
