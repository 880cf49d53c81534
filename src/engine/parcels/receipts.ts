import { DAY } from '@/domain/primitives/time';
import type { Receipt } from '../store/schema';
import type { Transaction } from '../store/transaction';

// Long enough for a parcel and then its answer to lie in a bag until they expire.
const RECEIPT_LIFE = 60 * DAY;
// Standby parcels come in pairs, and the pair before the newest stays in the bag if the tab ends in between.
const MOST = { carried: 100, standby: 4 };

/** Drops the oldest of its kind. Their entries are still in the outbox, so only their answers are lost. */
export async function addReceipt(transaction: Transaction, receipt: Receipt): Promise<void> {
  const alike = (await transaction.values('receipts')).filter(({ standby }) => !standby === !receipt.standby);
  const room = MOST[receipt.standby ? 'standby' : 'carried'] - 1;
  for (const [index, { id, madeAt }] of alike.sort((first, second) => second.madeAt - first.madeAt).entries())
    if (index >= room || madeAt < receipt.madeAt - RECEIPT_LIFE) transaction.delete('receipts', id);
  transaction.put('receipts', receipt.id, receipt);
}
