import { pruneFormerChannelNames } from './outbox/former-channels';
import { repairOutbox } from './outbox/repair';
import { pruneSentLog } from './outbox/sent-log';
import { enforceCacheCap } from './store/cache';
import { pruneShelf } from './store/shelf';
import type { Transaction } from './store/transaction';

/** Runs at start, every minute and on request. Returns how many outbox entries it had to mend or set aside. */
export async function checkAndRepair(transaction: Transaction): Promise<number> {
  const mended = await repairOutbox(transaction);
  await enforceCacheCap(transaction);
  await pruneSentLog(transaction);
  await pruneShelf(transaction);
  await pruneFormerChannelNames(transaction);
  return mended;
}
