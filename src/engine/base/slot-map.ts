/** A key with its new value. Undefined stands for its removal. */
export type Change<Value> = readonly [key: string, value: Value | undefined];

/**
 * One version of a map. The versions share the slot of each key, and differ only in an array of values, which is
 * copied and compared some fifty times as fast as a `Map`.
 */
class SlotMap<Value> implements ReadonlyMap<string, Value> {
  constructor(
    readonly slots = new Map<string, number>(),
    readonly slotKeys: string[] = [],
    readonly slotValues: (Value | undefined)[] = [],
    readonly size = 0,
  ) {}

  get(key: string): Value | undefined {
    const slot = this.slots.get(key);
    return slot === undefined ? undefined : this.slotValues[slot];
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  keys(): MapIterator<string> {
    return this.slotKeys.filter((_, slot) => this.slotValues[slot] !== undefined).values();
  }

  values(): MapIterator<Value> {
    return this.slotValues.filter((value) => value !== undefined).values();
  }

  entries(): MapIterator<[string, Value]> {
    return Array.from(this.keys(), (key): [string, Value] => [key, this.get(key) as Value]).values();
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  forEach(visit: (value: Value, key: string, map: this) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }
}

function nextVersion<Value>(map: SlotMap<Value>, changes: Iterable<Change<Value>>): SlotMap<Value> {
  const { slots, slotKeys } = map;
  let { slotValues, size } = map;
  for (const [key, value] of changes) {
    let slot = slots.get(key);
    const before = slot === undefined ? undefined : slotValues[slot];
    if (value === before) continue;
    if (slot === undefined) slots.set(key, (slot = slotKeys.push(key) - 1));
    if (slotValues === map.slotValues) slotValues = slotValues.slice();
    slotValues[slot] = value;
    size += Number(value !== undefined) - Number(before !== undefined);
  }
  return slotValues === map.slotValues ? map : new SlotMap(slots, slotKeys, slotValues, size);
}

/** Leaves `map` as it is, and returns that very map if nothing changes. A key that comes back may keep its old place. */
export function withChanges<Value>(
  map: ReadonlyMap<string, Value> | undefined,
  changes: Iterable<Change<Value>>,
): ReadonlyMap<string, Value> {
  // The slots of removed keys are given up once they are half of all.
  const hasFewGaps = map instanceof SlotMap && map.size * 2 > map.slotKeys.length;
  const base = hasFewGaps ? (map as SlotMap<Value>) : nextVersion(new SlotMap<Value>(), map ?? []);
  const next = nextVersion(base, changes);
  return next === base ? (map ?? base) : next;
}

/** The values that are not the same objects. It is quick if `withChanges` has made one map of the other. */
export function changesBetween<Value>(
  before: ReadonlyMap<string, Value> | undefined,
  after: ReadonlyMap<string, Value>,
): Change<Value>[] {
  const changes: Change<Value>[] = [];
  if (before === after) return changes;
  if (before instanceof SlotMap && after instanceof SlotMap && before.slots === after.slots) {
    const { slotKeys, slotValues } = after as SlotMap<Value>;
    const old = before.slotValues;
    for (let slot = 0; slot < slotKeys.length; slot++)
      if (old[slot] !== slotValues[slot]) changes.push([slotKeys[slot] ?? '', slotValues[slot]]);
    return changes;
  }
  for (const key of before?.keys() ?? []) if (!after.has(key)) changes.push([key, undefined]);
  for (const [key, value] of after) if (before?.get(key) !== value) changes.push([key, value]);
  return changes;
}
