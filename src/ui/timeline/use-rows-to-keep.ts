import { useState } from 'react';
import type { Item } from './items';

interface Options {
  rendersAll: boolean;
  editingIds: ReadonlySet<string>;
  /** How many rows the list draws while it rests at its end, or 0 elsewhere. */
  rowsAtEnd: number;
}

/**
 * Returns the indexes of the rows that stay mounted out of sight: those being edited, and the last ones. Without the
 * latter, a list would open on the wrong rows, and each new message would unmount and remount those above the screen.
 */
export function useRowsToKeep(items: Item[], { rendersAll, editingIds, rowsAtEnd }: Options): number[] {
  const lastId = items.at(-1)?.id;
  const [end, setEnd] = useState({ id: lastId, isKept: true });
  // After several messages at once, virtua draws the new rows in steps, which avoids one long task.
  if (end.id !== lastId) setEnd({ id: lastId, isKept: items.at(-2)?.id === end.id });

  const first = rendersAll ? 0 : Math.max(0, items.length - (end.isKept ? rowsAtEnd : 0));
  const edited = Array.from(editingIds, (id) => items.findIndex((item) => item.id === id));
  return [
    ...edited.filter((index) => index >= 0 && index < first),
    ...Array.from({ length: items.length - first }, (_, offset) => first + offset),
  ];
}
