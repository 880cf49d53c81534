import { useLayoutEffect, useState } from 'react';

interface Step<Item> {
  items: Item[];
  /** The change was at the start of the list, so the scroll position must be kept from its end. */
  shift: boolean;
}

function stepTowards<Item extends { key: string }>(shown: Item[], next: Item[]): Step<Item> {
  if (shown[0]?.key === next[0]?.key) return { items: next, shift: false };
  const shownIndexes = new Map(shown.map(({ key }, index) => [key, index]));
  const nextStart = next.findIndex(({ key }) => shownIndexes.has(key));
  const shownStart = shownIndexes.get(next[nextStart]?.key ?? '') ?? 0;
  if (nextStart < 0 || nextStart === shownStart) return { items: next, shift: false };
  return { items: [...next.slice(0, nextStart), ...shown.slice(shownStart)], shift: true };
}

/** The virtualiser can hold its place through a change at either end, but not at both. This does the start first. */
export function useOneEndAtATime<Item extends { key: string }>(next: Item[]): Step<Item> {
  const [step, setStep] = useState({ items: next, shift: false, towards: next });
  if (step.towards !== next) setStep({ ...stepTowards(step.items, next), towards: next });
  useLayoutEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- each half needs a commit of its own, before paint
    if (step.shift) setStep({ items: step.towards, shift: false, towards: step.towards });
  }, [step]);
  return step;
}
