// Every common locale puts these in the order of their codes.
const PLAIN = /^[a-z\d -]*$/;

/** Sorts as the person's locale does. Its rules take 10 ms and more to load, so plain names go without. */
export function byName({ name: first }: { name: string }, { name: second }: { name: string }): number {
  const [one, other] = [first.toLowerCase(), second.toLowerCase()];
  if (one === other || !PLAIN.test(one + other)) return first.localeCompare(second);
  return one < other ? -1 : 1;
}
