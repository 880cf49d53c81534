import { fileIdsOf } from '@/domain/messages/files';
import { isOutstanding } from '@/domain/messages/orders';
import { keysStartingWith, rowKey } from '../store/keys';
import { readOptions } from '../store/meta';
import type { KeptMessage } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { areWhole, placeOf, type Surveyor } from './documents';
import type { MessageFiles } from './inventory';

/** Says which outstanding orders have files, or may have, and what has to stay for them. */
export async function surveyOrders(
  transaction: Transaction,
  surveyor: Surveyor,
): Promise<{ orders: MessageFiles[]; kept: KeptMessage[] }> {
  const { keptOrders = [] } = await readOptions(transaction);
  const orders: MessageFiles[] = [];
  const kept: KeptMessage[] = [];
  for (const row of await transaction.values('rows', keysStartingWith(rowKey('order', '')))) {
    if (row.kind !== 'order' || !isOutstanding(row) || !surveyor.hasSnapshot.has(row.channelId)) continue;
    const message = await surveyor.messageAt(row);
    const files = message ? surveyor.filesOf(message, true) : null;
    if (files?.length === 0) continue;
    orders.push({ ...placeOf(row), files, isWhole: areWhole(files ?? []) });
    if (message) kept.push({ ...placeOf(row), fileIds: fileIdsOf(message.attachments) });
    else kept.push(...keptOrders.filter(({ messageId }) => messageId === row.messageId));
  }
  return { orders, kept };
}
