import { rowKinds } from '@/domain/rows/kinds';
import type { RowKind } from '@/domain/rows/row';
import { kindOf, lapseOf } from '@/domain/rows/scope';
import { keysStartingWith, rowKey } from './keys';
import type { Transaction } from './transaction';

/** A tab holds every row in memory, so those that matter only for a time must not pile up. */
export async function pruneLapsedRows(transaction: Transaction): Promise<void> {
  const now = transaction.environment.now();
  for (const kind of (Object.keys(rowKinds) as RowKind[]).filter((each) => rowKinds[each].lapsesAt))
    for (const row of await transaction.values('rows', keysStartingWith(rowKey(kind, ''))))
      if ((lapseOf(row) ?? Infinity) < now) transaction.delete('rows', rowKey(kindOf(row), row.id));
}
