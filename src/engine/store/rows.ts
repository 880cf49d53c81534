import type { RowKind, RowOf } from '@/domain/rows/row';
import { rowKey } from './schema';
import type { Transaction } from './transaction';

export function readRow<Kind extends Exclude<RowKind, 'message'>>(
  transaction: Transaction,
  kind: Kind,
  id: string,
): Promise<RowOf<Kind> | undefined> {
  return transaction.get('rows', rowKey(kind, id)) as Promise<RowOf<Kind> | undefined>;
}

export async function readStoredSettings(transaction: Transaction): Promise<RowOf<'preferences'>['settings']> {
  return (await readRow(transaction, 'preferences', transaction.environment.accountId))?.settings ?? {};
}
