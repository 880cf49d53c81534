import { useState } from 'react';
import type { Item } from './items';

interface Keeping {
  rendersAll: boolean;
  editingIds: ReadonlySet<string>;
  /** How many rows the list draws while it rests at its end, or 0 elsewhere. */
  rowsAtEnd: number;
  isOpening: boolean;
}

/**
 * The indexes of the rows that stay in the page even when they are out of sight. Among them are the last ones while
 * messages trickle in: each scrolls the list down, which would drop the rows above the screen and draw them again.
 * They also stay as the list opens, or rows that prove taller than guessed would push the newest out of its first frame.
 */
export function useRowsToKeep(items: Item[], { rendersAll, editingIds, rowsAtEnd, isOpening }: Keeping): number[] {
  const lastId = items.at(-1)?.id;
  const [end, setEnd] = useState({ id: lastId, trickles: false });
  // A whole new screenful is left to the list, which draws it in steps.
  if (end.id !== lastId) setEnd({ id: lastId, trickles: items.at(-2)?.id === end.id });

  const first = rendersAll ? 0 : Math.max(0, Math.ceil(items.length - (end.trickles || isOpening ? rowsAtEnd : 0)));
  const edited = Array.from(editingIds, (id) => items.findIndex((item) => item.id === id));
  return [
    ...edited.filter((index) => index >= 0 && index < first),
    ...Array.from({ length: items.length - first }, (_, offset) => first + offset),
  ];
}
