type Named = { name: string };

const collators = new Map<string | undefined, Intl.Collator>();

/** Sorts as a locale does, by default the device's, with deck-2 before deck-10. */
export function byNameIn(locale: string | undefined): (first: Named, second: Named) => number {
  return (first, second) => {
    // Made at the first comparison, since that takes milliseconds and many lists have one item.
    const collator = collators.get(locale) ?? new Intl.Collator(locale, { numeric: true });
    collators.set(locale, collator);
    return collator.compare(first.name, second.name);
  };
}
