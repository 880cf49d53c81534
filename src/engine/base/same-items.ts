export function haveSameItems<Item>(first: Item[], second: Item[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** Unchanged items stay the same objects, and so does an unchanged list, so that they are not drawn again. */
export function keepUnchanged<Item extends { id: string }>(
  before: Item[],
  after: Item[],
  looksTheSame: (before: Item, after: Item) => boolean,
): Item[] {
  const known = new Map(before.map((item) => [item.id, item]));
  const items = after.map((item) => {
    const old = known.get(item.id);
    return old && (old === item || looksTheSame(old, item)) ? old : item;
  });
  return haveSameItems(before, items) ? before : items;
}
