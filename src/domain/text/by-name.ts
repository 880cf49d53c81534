let collator: Intl.Collator | undefined;

/** Sorts as the person's locale does, with deck-2 before deck-10. */
export function byName(first: { name: string }, second: { name: string }): number {
  return (collator ??= new Intl.Collator(undefined, { numeric: true })).compare(first.name, second.name);
}
