import { useLayoutEffect, useMemo, useState } from 'react';

interface Step<Item> {
  items: Item[];
  /** The change was at the start of the list, so the scroll position must be kept from its end. */
  shift: boolean;
}

function stepTowards<Item extends { key: string }>(shown: Item[], next: Item[]): Step<Item> {
  const shownIndexes = new Map(shown.map(({ key }, index) => [key, index]));
  const nextStart = next.findIndex(({ key }) => shownIndexes.has(key));
  const shownStart = shownIndexes.get(next[nextStart]?.key ?? '') ?? 0;
  if (nextStart < 0 || nextStart === shownStart) return { items: next, shift: false };
  return { items: [...next.slice(0, nextStart), ...shown.slice(shownStart)], shift: true };
}

/** The virtualiser can hold its place through a change at either end, but not at both. This does the start first. */
export function useOneEndAtATime<Item extends { key: string }>(next: Item[]): Step<Item> {
  const [committed, setCommitted] = useState(next);
  const step = useMemo(() => stepTowards(committed, next), [committed, next]);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- each half needs a commit of its own, before paint
  useLayoutEffect(() => setCommitted(step.items), [step.items]);
  return step;
}
