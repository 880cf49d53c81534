import { groupBy } from '@/domain/primitives/group-by';
import type { KeyedRow } from '@/domain/rows/row';
import { channelIdOf, keyedKindsIn, kindOf } from '@/domain/rows/scope';
import { keysStartingWith, rowKey } from '../../store/keys';
import type { Transaction } from '../../store/transaction';

// Each run waits for the database, which lets the page draw and take keys in between.
const ROWS_PER_RUN = 200;

const kindsWithoutMembership = new Set(keyedKindsIn('workspace', 'person'));

function keyOf(row: KeyedRow): string {
  return rowKey(kindOf(row), row.id);
}

function put(transaction: Transaction, row: KeyedRow): void {
  transaction.put('rows', keyOf(row), row);
  // One removal stands for those of all its answers.
  if (row.kind === 'removal' && row.of === 'rollCall')
    transaction.clear('rows', keysStartingWith(rowKey('answer', `${row.id}:`)));
}

/** Returns false if the device holds a newer state of the row. A removal is kept, so that a late answer cannot undo it. */
export async function putUnlessOlder(transaction: Transaction, row: KeyedRow): Promise<boolean> {
  if (row.seq < ((await transaction.get('rows', keyOf(row)))?.seq ?? 0)) return false;
  put(transaction, row);
  return true;
}

/** A snapshot's rows are nearly always new, and one request tells that of a whole run. Its keys are in rising order. */
async function storeRun(transaction: Transaction, run: KeyedRow[]): Promise<void> {
  const [first, last] = [run[0], run.at(-1)].map((row) => row && keyOf(row));
  const areNew = first !== last && !(await transaction.holdsAny('rows', IDBKeyRange.bound(first, last)));
  if (areNew) for (const row of run) put(transaction, row);
  else await Promise.all(run.map((row) => putUnlessOlder(transaction, row)));
}

/** Stores rows of any kind but messages and memberships. */
export async function storeKeyedRows(transaction: Transaction, rows: KeyedRow[]): Promise<void> {
  const byChannel = groupBy(rows, (row) => (kindsWithoutMembership.has(kindOf(row)) ? null : channelIdOf(row)));
  // A membership that is still to come brings a snapshot with its channel's rows.
  const kept = Array.from(byChannel, async ([channelId, inChannel]) =>
    channelId === null || (await transaction.get('channels', channelId)) ? inChannel : [],
  );
  const sorted = (await Promise.all(kept))
    .flat()
    .map((row) => ({ row, key: keyOf(row) }))
    .sort((first, second) => (first.key < second.key ? -1 : 1))
    .map(({ row }) => row);
  for (const ofKind of groupBy(sorted, kindOf).values())
    for (let start = 0; start < ofKind.length; start += ROWS_PER_RUN)
      await storeRun(transaction, ofKind.slice(start, start + ROWS_PER_RUN));
}
