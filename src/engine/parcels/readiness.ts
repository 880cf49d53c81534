import { readDiagnostics } from '../store/diagnostics';
import type { Transaction } from '../store/transaction';
import { hasWebCrypto } from './device-key';
import { readSealer } from './sealer';

/** Whether the device can make a parcel, and if not, why. */
export type Readiness = 'loading' | 'ready' | 'needs-https' | 'needs-link' | 'signed-out' | 'in-review';

export async function readReadiness(transaction: Transaction): Promise<Readiness> {
  if (!hasWebCrypto()) return 'needs-https';
  const sealer = await readSealer(transaction);
  if (!sealer) return 'needs-link';
  if (sealer.options.revocation) return 'in-review';
  return sealer.key.state === 'refused' ? 'signed-out' : 'ready';
}

/** When the parcels were made that neither an answer nor a later sync has overtaken, oldest first. */
export async function readUnanswered(transaction: Transaction): Promise<number[]> {
  const [receipts, sealer, { lastSyncAt }] = await Promise.all([
    transaction.values('receipts'),
    readSealer(transaction),
    readDiagnostics(transaction),
  ]);
  const own = receipts.filter(
    ({ standby, keyId, era }) => !standby && keyId === sealer?.key.keyId && era === sealer.sync.era,
  );
  const answered = own.filter(({ answers }) => answers.length > 0).map(({ madeAt }) => madeAt);
  const overtakenAt = Math.max(lastSyncAt ?? 0, ...answered);
  return own
    .flatMap(({ madeAt, isPassedOn }) => (isPassedOn && madeAt > overtakenAt ? madeAt : []))
    .sort((first, second) => first - second);
}
