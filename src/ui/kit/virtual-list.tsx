import {
  createContext,
  Fragment,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react';
import {
  Virtualizer,
  type CustomContainerComponentProps,
  type CustomItemComponentProps,
  type VirtualizerHandle,
} from 'virtua';
import { limits } from '@/domain/validation/limits';

type ListAttributes = Pick<ComponentProps<'ul'>, 'aria-label' | 'className' | 'role'>;

interface RowsProps<Item> extends ListAttributes {
  items: readonly Item[];
  keyOf: (item: Item) => string;
  /** What goes inside the item's `li`. */
  children: (item: Item) => ReactNode;
  /** The attributes of that `li`. Padding belongs inside it, since virtua measures only its content. */
  rowProps?: (item: Item, index: number) => ComponentProps<'li'>;
  /** The index of a row that stays drawn, and that is scrolled to when it changes. */
  active?: number;
}

interface SightProps {
  /** The indexes of further rows that stay drawn. */
  kept?: number[];
  /** In pixels, for a list whose scroll position is restored before any row has been measured. */
  rowHeight?: number;
}

interface Attributes {
  list: ListAttributes;
  rowAt: (index: number) => ComponentProps<'li'>;
}

// virtua makes the list's and the rows' elements itself, and passes them no attributes.
const AttributesContext = createContext<Attributes>({ list: {}, rowAt: () => ({}) });

function List({ style, ...props }: CustomContainerComponentProps): ReactNode {
  // virtua would fix the width, which undoes negative margins, and ignore a tap that comes just after scrolling.
  const freed = { ...style, width: undefined, pointerEvents: undefined };
  return <ul {...use(AttributesContext).list} {...props} style={freed} />;
}

function Row({ index, ...props }: CustomItemComponentProps): ReactNode {
  return <li {...use(AttributesContext).rowAt(index)} {...props} />;
}

function scrollerAround({ parentElement: parent }: HTMLElement): HTMLElement | null {
  return !parent || /auto|scroll/.test(getComputedStyle(parent).overflowY) ? parent : scrollerAround(parent);
}

function RowsInSight<Item>(props: RowsProps<Item> & SightProps): ReactNode {
  const { items, keyOf, children, rowProps, active, kept = [], rowHeight, ...list } = props;
  const frame = useRef<HTMLDivElement>(null);
  const scroller = useRef<HTMLElement>(null);
  const handle = useRef<VirtualizerHandle>(null);
  const [startMargin, setStartMargin] = useState(0);
  const [focusedKey, setFocusedKey] = useState<string>();

  // What lies above the list can change its height unannounced, as another such list does while it is measured.
  function measureStart(): void {
    if (!frame.current || !(scroller.current ??= scrollerAround(frame.current))) return;
    const distance = frame.current.getBoundingClientRect().top - scroller.current.getBoundingClientRect().top;
    const start = distance + scroller.current.scrollTop - scroller.current.clientTop;
    setStartMargin((known) => (Math.abs(start - known) < 1 ? known : start));
  }
  useLayoutEffect(measureStart, [items]);
  useEffect(() => {
    if (active !== undefined) handle.current?.scrollToIndex(active, { align: 'nearest' });
  }, [active]);

  // The focus must outlast scrolling, and Tab must find the rows beside it.
  const focused = focusedKey === undefined ? -1 : items.findIndex((item) => keyOf(item) === focusedKey);
  const mounted = [...kept, active ?? -1, ...(focused < 0 ? [] : [focused - 1, focused, focused + 1])];
  const rowAt = (index: number): ComponentProps<'li'> => {
    const item = items[index];
    if (item === undefined) return {};
    return {
      'aria-setsize': items.length,
      'aria-posinset': index + 1,
      onFocus: () => setFocusedKey(keyOf(item)),
      ...rowProps?.(item, index),
    };
  };
  return (
    <div ref={frame}>
      <AttributesContext value={{ list, rowAt }}>
        <Virtualizer
          ref={handle}
          as={List}
          item={Row}
          data={items}
          scrollRef={scroller}
          startMargin={startMargin}
          itemSize={rowHeight}
          keepMounted={mounted.filter((index) => index >= 0)}
          onScroll={measureStart}
        >
          {(item) => <Fragment key={keyOf(item)}>{children(item)}</Fragment>}
        </Virtualizer>
      </AttributesContext>
    </div>
  );
}

function AllRows<Item>({ items, keyOf, children, rowProps, active, ...list }: RowsProps<Item>): ReactNode {
  const element = useRef<HTMLUListElement>(null);
  useEffect(() => {
    if (active !== undefined) element.current?.children[active]?.scrollIntoView({ block: 'nearest' });
  }, [active]);
  return (
    <ul ref={element} {...list}>
      {items.map((item, index) => (
        <li key={keyOf(item)} {...rowProps?.(item, index)}>
          {children(item)}
        </li>
      ))}
    </ul>
  );
}

interface VirtualListProps<Item> extends RowsProps<Item>, SightProps {
  /** A list of up to this many is drawn whole, where the browser's own search and a screen reader find all of it. */
  wholeUpTo?: number;
}

/** A list that draws only the rows in sight once it is long. It scrolls with the nearest ancestor that scrolls. */
export function VirtualList<Item>({
  wholeUpTo = limits.crowd,
  kept,
  rowHeight,
  ...props
}: VirtualListProps<Item>): ReactNode {
  // It never changes back, since a search that narrows a long list would then draw a hundred rows for one key.
  const [isLong, setIsLong] = useState(props.items.length > wholeUpTo);
  if (!isLong && props.items.length > wholeUpTo) setIsLong(true);
  return isLong ? <RowsInSight {...props} kept={kept} rowHeight={rowHeight} /> : <AllRows {...props} />;
}
