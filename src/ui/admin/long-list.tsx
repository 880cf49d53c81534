import { useState, type ReactNode } from 'react';
import { t } from '../language/translate';

const FIRST_ITEMS = 100;

interface LongListProps<Item> {
  items: Item[];
  children: (item: Item) => ReactNode;
}

/** A list that draws its first items, and twice as many at each press. Give it a `key` to start over. */
export function LongList<Item>({ items, children }: LongListProps<Item>): ReactNode {
  const [count, setCount] = useState(FIRST_ITEMS);
  return (
    <ul className="divide-y">
      {items.slice(0, count).map(children)}
      {items.length > count && (
        <li>
          <button
            type="button"
            className="min-h-11 w-full px-4 text-sm font-medium text-accent-ink -outline-offset-2 hover:bg-ink/5"
            onClick={() => setCount(2 * count)}
          >
            {t('action.showMore', { count: items.length - count })}
          </button>
        </li>
      )}
    </ul>
  );
}
