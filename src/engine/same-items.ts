export function haveSameItems<Item>(first: Item[], second: Item[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** The last item of `after`, if that is all that it differs by. */
export function appendedItem<Item>(before: Item[], after: Item[]): Item | undefined {
  const isLonger = after.length === before.length + 1 && before.every((item, index) => item === after[index]);
  return isLonger ? after.at(-1) : undefined;
}
