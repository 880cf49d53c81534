import type { ExchangeAnswer, Pull } from '@/domain/protocol/exchange';
import { readSyncState, updateSyncState } from '../../store/meta';
import type { Transaction } from '../../store/transaction';
import { lastLevelCursorOf, storeFeedPage } from '../storing/store-answers';
import { storeRows } from '../storing/store-rows';
import { noteWaiting, stillLacks } from './left-channels';

/** Stores what is new. Returns false if that no longer fits what the device holds, so that it has to ask again. */
export async function storeExchange(transaction: Transaction, pull: Pull, answer: ExchangeAnswer): Promise<boolean> {
  const before = await readSyncState(transaction);
  const { cursor, thinFrom = pull.cursor } = before;
  if (cursor === null) return false;
  for (const [channelId] of answer.waiting)
    if (!(await stillLacks(transaction, pull.left ?? [], channelId))) return false;

  if (answer.cursor > cursor) {
    await storeFeedPage(transaction, { ...answer, previous: pull.cursor });
    for (const [channelId, position] of answer.waiting) await noteWaiting(transaction, channelId, position);
    await updateSyncState(transaction, () => ({ thinFrom: Math.min(thinFrom, pull.cursor) }));
  } else if (answer.head.seq > cursor) {
    // What comes first has taken all the room.
    const ahead = answer.rows.filter(({ seq }) => seq > cursor);
    await storeRows(transaction, ahead, 'feed');
    await updateSyncState(transaction, () => ({ isMidCatchUp: true, catchUpFrom: lastLevelCursorOf(before) }));
  }
  if (Math.max(cursor, answer.cursor) >= answer.head.seq)
    await updateSyncState(transaction, () => ({ exchangedAt: transaction.environment.now() }));
  return true;
}
