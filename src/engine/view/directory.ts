import { groupBy } from '@/domain/primitives/group-by';
import type { KeyedKind, RowOf } from '@/domain/rows/row';
import { keyedKindsIn } from '@/domain/rows/scope';
import type { ReplicaData } from './replica-data';

/** Stands for a person whose row has yet to arrive, in any language. */
export const UNKNOWN_NAME = '…';

/** The stored rows by kind and id, without those that were removed. */
export type Directory = { [Kind in KeyedKind]: ReadonlyMap<string, RowOf<Kind>> };

export function directoryOf(rows: ReplicaData['rows']): Directory {
  const byKind = groupBy([...rows.values()], ({ kind }) => kind);
  const indexes = keyedKindsIn('workspace', 'person', 'channel').map((kind) => [
    kind,
    new Map(byKind.get(kind)?.map((row) => [row.id, row])),
  ]);
  return Object.fromEntries(indexes) as Directory;
}
