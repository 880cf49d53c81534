import { useCallback, useEffect, useRef, useState, type DOMAttributes } from 'react';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { SECOND } from '@/domain/primitives/time';
import type { InboxItem } from '@/engine/view/inbox';

const POINTER_REST = 1.5 * SECOND;

interface SteadyList {
  items: InboxItem[];
  /** How many are kept back because they would move the others. */
  newCount: number;
  showNew: () => void;
  /** For an item that the person has dealt with here, which need not wait. */
  release: (key: string) => void;
  scrollerProps: DOMAttributes<HTMLElement>;
}

/**
 * Keeps a list still. Nothing comes or goes while a pointer is at work in it or `answeredKey` has its composer open,
 * and nothing is put in above someone who has scrolled down.
 */
export function useSteadyList(current: InboxItem[], answeredKey: string | undefined): SteadyList {
  const [items, setItems] = useState(current);
  const [released, setReleased] = useState<string[]>([]);
  const [isPointing, setIsPointing] = useState(false);
  const [isScrolled, setIsScrolled] = useState(false);
  const rest = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(rest.current), []);

  const byKey = new Map(current.map((item) => [item.key, item]));
  const isHeld = isPointing || answeredKey !== undefined;
  const kept = items.flatMap((item) => (isHeld && !released.includes(item.key) ? item : (byKey.get(item.key) ?? [])));
  const next = kept.length > 0 && (isHeld || isScrolled) ? kept : current;
  if (!isDeepEqual(next, items)) setItems(next);
  if (!isHeld && released.length > 0) setReleased([]);

  const point = (): void => {
    setIsPointing(true);
    clearTimeout(rest.current);
    rest.current = setTimeout(() => setIsPointing(false), POINTER_REST);
  };
  const shownCounts = new Map(items.map(({ key, count }) => [key, count]));
  return {
    items,
    newCount: current.filter(({ key, count }) => count > (shownCounts.get(key) ?? 0)).length,
    showNew: () => setItems([...current, ...items.filter(({ key }) => key === answeredKey && !byKey.has(key))]),
    release: useCallback((key) => setReleased((keys) => [...keys, key]), []),
    scrollerProps: {
      onPointerDown: point,
      onPointerMove: point,
      onScroll: ({ currentTarget }) => setIsScrolled(currentTarget.scrollTop > 0),
    },
  };
}
