import { ChevronDown } from 'lucide-react';
import { use, useState, type ReactNode } from 'react';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import type { Listed } from '../../channels/use-listed-channels';
import { useView } from '../../engine-context';
import { useMediaQuery } from '../../kit/hooks';
import { VirtualList } from '../../kit/virtual-list';
import { CuedContext } from './cued-scroller';
import { ChannelRow } from './rows';

const ROW_HEIGHTS = { mouse: 30, touch: 44 };

/** Whether a row stays when its section is folded or shortened. */
export function mustShow({ urgency, isCurrent }: Listed): boolean {
  return isCurrent || urgency !== 'quiet';
}

function useFolding(name: string): [isFolded: boolean, toggle: () => void] {
  const key = localKeys.collapsedSections(useView((view) => view.accountId));
  const stored = (): string[] => readLocal(key)?.split(' ') ?? [];
  const [isFolded, setIsFolded] = useState(() => stored().includes(name));
  const toggle = (): void => {
    writeLocal(key, [...stored().filter((other) => other !== name), ...(isFolded ? [] : [name])].join(' '));
    setIsFolded(!isFolded);
  };
  return [isFolded, toggle];
}

interface SectionProps {
  /** Under which the device remembers that it is folded. */
  name: string;
  title: string;
  rows: Listed[];
  actions?: ReactNode;
  /** Below the rows, unless it is folded. */
  children?: ReactNode;
}

export function Section({ name, title, rows, actions, children }: SectionProps): ReactNode {
  const [isFolded, toggle] = useFolding(name);
  const shown = isFolded ? rows.filter(mustShow) : rows;
  const cuedIds = use(CuedContext);
  const kept = shown.flatMap(({ channel, isCurrent }, index) =>
    isCurrent || cuedIds.includes(channel.id) ? index : [],
  );
  const rowHeight = useMediaQuery('(pointer: coarse)') ? ROW_HEIGHTS.touch : ROW_HEIGHTS.mouse;
  return (
    <div className="pb-2">
      <div className="sticky top-0 z-1 flex items-center bg-sunken">
        <h2 className="min-w-0 flex-1 text-[0.8125rem] font-semibold text-ink-soft">
          <button
            type="button"
            aria-expanded={!isFolded}
            onClick={toggle}
            className="touch-target flex h-8 w-full items-center gap-2 rounded-md px-2 -outline-offset-2 hover:text-ink"
          >
            <ChevronDown
              className={`mx-0.5 size-4 shrink-0 transition ${isFolded ? '-rotate-90 rtl:rotate-90' : ''}`}
            />
            <span className="truncate">{title}</span>
          </button>
        </h2>
        {actions}
      </div>
      <VirtualList
        aria-label={title}
        items={shown}
        keyOf={({ channel }) => channel.id}
        kept={kept}
        rowHeight={rowHeight}
      >
        {(row) => <ChannelRow {...row} />}
      </VirtualList>
      {!isFolded && children}
    </div>
  );
}
