export function haveSameItems<Item>(first: Item[], second: Item[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** The last item of `after`, if that is all that it differs by. */
export function appendedItem<Item>(before: Item[], after: Item[]): Item | undefined {
  const isLonger = after.length === before.length + 1 && before.every((item, index) => item === after[index]);
  return isLonger ? after.at(-1) : undefined;
}

/** Unchanged items stay the same objects, and so does an unchanged list, so that they are not drawn again. */
export function keepUnchanged<Item extends { id: string }>(
  before: Item[],
  after: Item[],
  looksTheSame: (before: Item, after: Item) => boolean,
): Item[] {
  let known: Map<string, Item> | undefined;
  const items = after.map((item, index) => {
    let old = before[index];
    // Most changes only add to the end, so items are looked up only once one has moved.
    if (known ?? (old && old.id !== item.id))
      old = (known ??= new Map(before.map((each) => [each.id, each]))).get(item.id);
    return old && (old === item || looksTheSame(old, item)) ? old : item;
  });
  return haveSameItems(before, items) ? before : items;
}
