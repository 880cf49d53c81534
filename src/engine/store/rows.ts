import type { KeyedKind, RowOf } from '@/domain/rows/row';
import { rowKey } from './keys';
import type { Transaction } from './transaction';

/** Undefined for one that was removed, too. */
export async function readRow<Kind extends KeyedKind>(
  transaction: Transaction,
  kind: Kind,
  id: string,
): Promise<RowOf<Kind> | undefined> {
  const row = await transaction.get('rows', rowKey(kind, id));
  return row?.kind === kind ? (row as RowOf<Kind>) : undefined;
}

export async function readStoredSettings(transaction: Transaction): Promise<RowOf<'preferences'>['settings']> {
  return (await readRow(transaction, 'preferences', transaction.environment.accountId))?.settings ?? {};
}
