import type { MessageRow, Row } from '@/domain/rows/row';
import { messageRowId } from '@/domain/rows/scope';
import { queueAction } from '../../queue/actions';
import { readSyncState } from '../../store/meta';
import { readMessageAt } from '../../store/pages';
import { readRow } from '../../store/rows';
import type { Transaction } from '../../store/transaction';

async function isUnreported(transaction: Transaction, message: MessageRow): Promise<boolean> {
  const { channelId, id: messageId, wording = 0, seq } = message;
  const asked = await readRow(transaction, 'order', messageRowId({ channelId, messageId }));
  if (asked && asked.wording >= wording) return asked.wording === wording && asked.state === 'notReached';
  // A push brings the message ahead of its row.
  return seq > ((await readSyncState(transaction)).cursor ?? Infinity);
}

/** Tells the roll call of each order whose words have reached the device with these rows, which are stored by now. */
export async function reportReceivedOrders(transaction: Transaction, rows: Row[]): Promise<void> {
  for (const row of rows) {
    if ((row.kind !== 'message' && row.kind !== 'order') || !row.needsAcknowledgement) continue;
    const message = await readMessageAt(transaction, row);
    if (!message?.wording || message.deleted || message.authorId === transaction.environment.accountId) continue;
    const { channelId, id: messageId, wording } = message;
    if (await isUnreported(transaction, message))
      await queueAction(transaction, { kind: 'markOrder', channelId, messageId, wording, state: 'onDevice' });
  }
}
