import { useLayoutEffect, useState } from 'react';

interface Step<Item> {
  items: Item[];
  /** The change was at the start of the list, so the scroll position must be kept from its end. */
  shift: boolean;
}

function stepTowards<Item extends { id: string }>(shown: Item[], next: Item[]): Step<Item> {
  if (shown[0]?.id === next[0]?.id) return { items: next, shift: false };
  const shownIndexes = new Map(shown.map(({ id }, index) => [id, index]));
  const nextStart = next.findIndex(({ id }) => shownIndexes.has(id));
  const shownStart = shownIndexes.get(next[nextStart]?.id ?? '') ?? 0;
  if (nextStart < 0 || nextStart === shownStart) return { items: next, shift: false };
  return { items: [...next.slice(0, nextStart), ...shown.slice(shownStart)], shift: true };
}

/** virtua keeps the scroll position through a change at either end, but not at both. This applies the start first. */
export function useOneEndAtATime<Item extends { id: string }>(next: Item[]): Step<Item> {
  const [step, setStep] = useState({ items: next, shift: false, towards: next });
  if (step.towards !== next) setStep({ ...stepTowards(step.items, next), towards: next });
  useLayoutEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- each half needs a commit of its own, before paint
    if (step.shift) setStep({ items: step.towards, shift: false, towards: step.towards });
  }, [step]);
  return step;
}
