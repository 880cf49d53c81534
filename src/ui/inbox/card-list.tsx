import { useEffect, useRef, useState, type ReactNode } from 'react';

const STEP = 20;

interface CardListProps<Item> {
  label: string;
  items: Item[];
  /** Returns a `CardItem` with a key. */
  children: (item: Item) => ReactNode;
}

/** Draws more of its items as its end comes near. Those drawn stay, so that none loses its focus or its composer. */
export function CardList<Item>({ label, items, children }: CardListProps<Item>): ReactNode {
  const [count, setCount] = useState(STEP);
  const end = useRef<HTMLDivElement>(null);
  const hasMore = items.length > count;
  useEffect(() => {
    if (!end.current) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setCount(count + STEP),
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [count, hasMore]);

  return (
    <div className="relative mx-auto w-full max-w-3xl p-2 md:p-4">
      <ul aria-label={label} className="grid grid-cols-1 gap-2">
        {items.slice(0, count).map(children)}
      </ul>
      {hasMore && <div ref={end} className="pointer-events-none absolute bottom-0 h-200 w-px" />}
    </div>
  );
}

export function CardItem({ testId, children }: { testId: string; children: ReactNode }): ReactNode {
  return (
    <li data-testid={testId} className="rounded-xl border">
      {children}
    </li>
  );
}
