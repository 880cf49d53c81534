import { useLayoutEffect, useState } from 'react';

interface Step<Item> {
  source: Item[];
  items: Item[];
  /** The change was at the start of the list, so the scroll position must be kept from its end. */
  shift: boolean;
}

function stepTowards<Item extends { key: string }>(shown: Item[], next: Item[]): Step<Item> {
  const shownIndexes = new Map(shown.map(({ key }, index) => [key, index]));
  const nextStart = next.findIndex(({ key }) => shownIndexes.has(key));
  const shownStart = shownIndexes.get(next[nextStart]?.key ?? '') ?? 0;
  if (nextStart < 0 || nextStart === shownStart) return { source: next, items: next, shift: false };

  const isOnlyChange = shown.length - shownStart === next.length - nextStart;
  return {
    source: next,
    items: isOnlyChange ? next : [...next.slice(0, nextStart), ...shown.slice(shownStart)],
    shift: true,
  };
}

/** The virtualiser can hold its place through a change at either end, but not at both. This splits such a change in two. */
export function useOneEndAtATime<Item extends { key: string }>(next: Item[]): Pick<Step<Item>, 'items' | 'shift'> {
  const [step, setStep] = useState<Step<Item>>({ source: next, items: next, shift: false });
  if (step.source !== next) setStep(stepTowards(step.items, next));

  useLayoutEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the second half needs a commit of its own, before paint
    if (step.items !== step.source) setStep({ ...step, items: step.source, shift: false });
  }, [step]);
  return step;
}
