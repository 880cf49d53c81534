import { readOptions, readSyncState, updateSyncState } from '../../store/meta';
import type { MissedRows } from '../../store/schema';
import type { Store } from '../../store/store';
import type { Transaction } from '../../store/transaction';
import type { ServerCalls } from '../connection/server-calls';
import { storeRows } from '../storing/store-rows';

/** Once the device is no longer metered, what its exchanges left out counts as missed. */
async function missWhatWasLeftOut(transaction: Transaction): Promise<void> {
  const [{ thinFrom, missed, cursor }, { metered }] = await Promise.all([
    readSyncState(transaction),
    readOptions(transaction),
  ]);
  if (thinFrom === undefined || missed || metered || cursor === null) return;
  await updateSyncState(transaction, () => ({
    thinFrom: undefined,
    missed: { kinds: ['member', 'person'], fields: false, after: thinFrom, upTo: cursor },
  }));
}

/** A reaction moves its message past `upTo`, and the feed brings only the reaction. So messages are wanted to the head. */
function widened(missed: MissedRows): MissedRows {
  const lacksPartsOfMessages = missed.fields || missed.kinds.includes('tick');
  return lacksPartsOfMessages ? { ...missed, fields: true, upTo: Number.MAX_SAFE_INTEGER } : missed;
}

/**
 * Fetches one page of the rows that an earlier release or a metered link left out, and merges it into what is stored (G11).
 * Returns 0 if there may be more, and null once nothing is missed.
 */
export async function fetchMissedRows(store: Store, calls: ServerCalls): Promise<0 | null> {
  await store.write(missWhatWasLeftOut);
  const asked = await store.read(readSyncState);
  const { missed } = asked;
  if (!missed || asked.cursor === null) return null;
  const wanted = widened(missed);
  const page = await calls.request(asked, (transport, from) => transport.missedRows(from, wanted));
  if (!page) return null;

  await calls.storeAnswer(asked, page.head, async (transaction, current) => {
    // Another tab may have stored this page. After an eviction, its rows could be stale or of a channel that was left.
    if (current.missed?.after !== missed.after || current.evictions !== asked.evictions) return;
    const rows = page.rows.filter(({ kind, seq }) => kind === 'message' || seq <= missed.upTo);
    await storeRows(transaction, rows, 'feed');
    await updateSyncState(transaction, () => ({
      missed: page.cursor < wanted.upTo ? { ...missed, after: page.cursor } : undefined,
    }));
  });
  return 0;
}
