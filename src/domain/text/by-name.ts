// Every common locale puts these in the order of their codes.
const PLAIN = /^[a-z\d -]*$/;

/** With its length before it, a number sorts as text does. No name is long enough to need a third digit. */
function sortKeyOf(name: string): string {
  return name.toLowerCase().replace(/0*(\d+)/g, (_, digits: string) => `${digits.length}`.padStart(2, '0') + digits);
}

let collator: Intl.Collator | undefined;

/**
 * Sorts as the person's locale does, with deck-2 before deck-10.
 * The locale's rules take 10 ms and more to load, so plain names go without.
 */
export function byName({ name: first }: { name: string }, { name: second }: { name: string }): number {
  const [one, other] = [sortKeyOf(first), sortKeyOf(second)];
  if (one !== other && PLAIN.test(one + other)) return one < other ? -1 : 1;
  return (collator ??= new Intl.Collator(undefined, { numeric: true })).compare(first, second);
}
