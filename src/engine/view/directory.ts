import { groupBy } from '@/domain/primitives/group-by';
import type { KeyedKind, KeyedRow, RowOf } from '@/domain/rows/row';
import { keyedKindsIn } from '@/domain/rows/scope';
import { withChanges, type Change } from '../base/slot-map';

/** Stands for a person whose row has yet to arrive, in any language. */
export const UNKNOWN_NAME = '…';

/** The stored rows by kind and id, without those that were removed. */
export type Directory = { [Kind in KeyedKind]: ReadonlyMap<string, RowOf<Kind>> };

/** `written` goes by the keys of the store. The kinds that it does not touch stay the same maps. */
export function directoryWith(before: Directory | undefined, written: Iterable<Change<KeyedRow>>): Directory {
  const byKind = groupBy([...written], ([key]) => key.slice(0, key.indexOf(':')));
  const indexes = keyedKindsIn('workspace', 'person', 'channel').map((kind) => {
    const changes = (byKind.get(kind) ?? []).map(([key, row]): Change<KeyedRow> => [
      row?.id ?? key.slice(kind.length + 1),
      row?.kind === kind ? row : undefined,
    ]);
    return [kind, withChanges<KeyedRow>(before?.[kind], changes)];
  });
  return Object.fromEntries(indexes) as Directory;
}
