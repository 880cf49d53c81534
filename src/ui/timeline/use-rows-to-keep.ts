import { useState } from 'react';
import type { Item } from './items';

interface Keeping {
  rendersAll: boolean;
  editingIds: ReadonlySet<string>;
  /** While the list rests at its end: how many rows are in view, and how many it draws. */
  rowsAtEnd: { inView: number; drawn: number } | null;
}

/**
 * The indexes of the rows that are in the page whatever the list takes to be in sight. Among them are the last ones as
 * it opens, before it knows its size, and while messages trickle in: each scrolls the list down, which would drop the
 * rows above the screen and draw them again.
 */
export function useRowsToKeep(items: Item[], { rendersAll, editingIds, rowsAtEnd }: Keeping): number[] {
  const lastId = items.at(-1)?.id;
  const [end, setEnd] = useState<{ id?: string; keeps: 'inView' | 'drawn' | null }>({ id: lastId, keeps: 'inView' });
  // A whole new screenful is left to the list, which draws it in steps.
  if (end.id !== lastId) setEnd({ id: lastId, keeps: items.at(-2)?.id === end.id ? 'drawn' : null });

  const lastRows = rowsAtEnd && end.keeps ? rowsAtEnd[end.keeps] : 0;
  const first = rendersAll ? 0 : Math.max(0, Math.ceil(items.length - lastRows));
  const edited = Array.from(editingIds, (id) => items.findIndex((item) => item.id === id));
  return [
    ...edited.filter((index) => index >= 0 && index < first),
    ...Array.from({ length: items.length - first }, (_, offset) => first + offset),
  ];
}
