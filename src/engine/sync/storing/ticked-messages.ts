import { withLaterTicks } from '@/domain/messages/ticks';
import { groupBy } from '@/domain/primitives/group-by';
import type { MessageRow, RowOf } from '@/domain/rows/row';
import { updateSyncState } from '../../store/meta';
import { readMessageAt } from '../../store/pages';
import type { Transaction } from '../../store/transaction';

/** The held messages that these ticks belong to, with the ticks made. */
export async function tickedMessages(transaction: Transaction, rows: RowOf<'tick'>[]): Promise<MessageRow[]> {
  const messages: MessageRow[] = [];
  let lacksOne = false;
  for (const [first, ...rest] of groupBy(rows, ({ messageId }) => messageId).values()) {
    if (!first || !(await transaction.get('channels', first.channelId))) continue;
    const held = await readMessageAt(transaction, first);
    const ticks = [first, ...rest].map(({ item, done, userId, at, seq }) => [item, { done, userId, at, seq }] as const);
    if (held?.id === first.messageId)
      messages.push({ ...held, ticks: withLaterTicks(held, Object.fromEntries(ticks)) });
    else lacksOne = true;
  }
  // A page that is on its way may have been read before the tick, so it has to be asked for again.
  if (lacksOne) await updateSyncState(transaction, ({ evictions }) => ({ evictions: evictions + 1 }));
  return messages;
}
