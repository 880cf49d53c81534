import { changesBetween, withChanges, type Change } from './slot-map';

type Groups<Value> = ReadonlyMap<string, ReadonlyMap<string, Value>>;

/**
 * Returns a function that groups a map's entries. It asks `groupOf` only about those that have changed since its last
 * call, and the other groups stay the same objects. An entry without a group is left out.
 */
export function groupingBy<Value>(
  groupOf: (value: Value) => string | undefined,
): (map: ReadonlyMap<string, Value>) => Groups<Value> {
  let last: ReadonlyMap<string, Value> | undefined;
  let groups: Groups<Value> = new Map();
  return (map) => {
    if (map === last) return groups;
    const byGroup = new Map<string, Change<Value>[]>();
    const note = (value: Value | undefined, change: Change<Value>): void => {
      const name = value === undefined ? undefined : groupOf(value);
      if (name !== undefined && !byGroup.get(name)?.push(change)) byGroup.set(name, [change]);
    };
    for (const [key, value] of changesBetween(last, map)) {
      note(last?.get(key), [key, undefined]);
      note(value, [key, value]);
    }
    const changed = Array.from(byGroup, ([name, changes]) => {
      const group = withChanges(groups.get(name), changes);
      return [name, group.size > 0 ? group : undefined] as const;
    });
    last = map;
    return (groups = withChanges(groups, changed));
  };
}
