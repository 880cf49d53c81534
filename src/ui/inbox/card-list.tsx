import { useEffect, useLayoutEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { recall, remember } from './history-memory';

const STEP = 20;

interface CardListProps<Item> {
  label: string;
  items: Item[];
  /** Returns a `CardItem` with a key. */
  children: (item: Item) => ReactNode;
}

function rememberCard({ currentTarget, target }: MouseEvent): void {
  const index = [...currentTarget.children].findIndex((card) => target instanceof Node && card.contains(target));
  const top = currentTarget.children[index]?.getBoundingClientRect().top;
  if (top !== undefined) remember({ card: { index, top } });
}

/** Draws more of its items as its end comes near. Those drawn stay, so that none loses its focus or its composer. */
export function CardList<Item>({ label, items, children }: CardListProps<Item>): ReactNode {
  const [{ card: left }] = useState(recall);
  const [count, setCount] = useState((left?.index ?? 0) + STEP);
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    const card = left && (list.current?.children[left.index] ?? list.current?.lastElementChild);
    if (card) card.closest('.overflow-y-auto')?.scrollBy(0, card.getBoundingClientRect().top - left.top);
  }, [left]);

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
      <ul ref={list} onClickCapture={rememberCard} aria-label={label} className="grid grid-cols-1 gap-2">
        {items.slice(0, count).map(children)}
      </ul>
      {hasMore && <div ref={end} className="pointer-events-none absolute bottom-0 h-200 w-px" />}
    </div>
  );
}

export function CardItem({ testId, children }: { testId: string; children: ReactNode }): ReactNode {
  return (
    <li data-testid={testId} tabIndex={-1} className="rounded-xl border">
      {children}
    </li>
  );
}
