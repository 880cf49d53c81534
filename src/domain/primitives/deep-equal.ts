function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Compares plain data. A key that is undefined counts as missing, as in JSON. */
export function isDeepEqual(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second) || Array.isArray(first) !== Array.isArray(second)) return false;
  if (Array.isArray(first) && Array.isArray(second))
    return first.length === second.length && first.every((item, index) => isDeepEqual(item, second[index]));
  for (const key in first) if (!isDeepEqual(first[key], second[key])) return false;
  for (const key in second) if (first[key] === undefined && second[key] !== undefined) return false;
  return true;
}

/** Whether each key but the `free` ones equals its default. A key without a default must be missing. */
export function hasDefaults(value: object, defaults: object, free: ReadonlySet<string>): boolean {
  const [actual, expected] = [value as Record<string, unknown>, defaults as Record<string, unknown>];
  for (const key in actual) if (!free.has(key) && !isDeepEqual(actual[key], expected[key])) return false;
  return true;
}
