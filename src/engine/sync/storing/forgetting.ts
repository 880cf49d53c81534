import { pruneFormerChannelNames } from '../../outbox/former-channels';
import { dropHeldFile } from '../../store/cache';
import { logEvent } from '../../store/diagnostics';
import { updateSyncState } from '../../store/meta';
import type { Transaction } from '../../store/transaction';

export function clearConfirmed(transaction: Transaction): void {
  for (const name of ['rows', 'channels', 'pages', 'pageUse'] as const) transaction.clear(name);
}

/** The device has been signed out from elsewhere. It keeps only what its person wrote and has not sent (G9). */
export async function forgetWorkspace(transaction: Transaction): Promise<void> {
  if ((await transaction.keys('rows')).length === 0) return;
  clearConfirmed(transaction);
  await pruneFormerChannelNames(transaction);
  transaction.clear('sent');
  for (const id of await transaction.keys('heldFiles')) dropHeldFile(transaction, id);
  await updateSyncState(transaction, ({ era }) => ({
    cursor: null,
    newestCommit: null,
    unconfirmed: undefined,
    era: era + 1,
  }));
}

/** The newest commit is kept, so a restore of the server is still noticed. */
export async function resync(transaction: Transaction): Promise<void> {
  await logEvent(transaction, 'resync');
  await updateSyncState(transaction, ({ era }) => ({ cursor: null, era: era + 1 }));
}
