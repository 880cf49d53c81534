import { ArrowDown, ArrowUp } from 'lucide-react';
import { createContext, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Listed } from '../../channels/use-listed-channels';
import { t } from '../../language/translate';

type Side = 'above' | 'below';

/** The height of the heading that sticks to the top, under which a row is out of sight too. */
const HEADING = 32;

/** The ids of the channels that the cues lead to. Their rows have to be drawn, however far off. */
export const CuedContext = createContext<(string | undefined)[]>([]);

/** The nearest unread row beyond one edge, and before that one with something for the person themselves. */
function unreadBeyond(list: HTMLElement, rows: Listed[], side: Side): Listed | undefined {
  const frame = list.getBoundingClientRect();
  const isWithinEdge = (row: HTMLElement): boolean => {
    const { top, height } = row.getBoundingClientRect();
    return side === 'above' ? top + height / 2 >= frame.top + HEADING : top + height / 2 <= frame.bottom;
  };
  // A long list draws only the rows near the screen, so the others are told by their order.
  const drawn = [...list.querySelectorAll<HTMLElement>('[data-channel]')];
  const outermost = (side === 'above' ? drawn.find(isWithinEdge) : drawn.findLast(isWithinEdge))?.dataset.channel;
  const outwards = side === 'above' ? [...rows].reverse() : rows;
  const hidden = outwards.slice(outwards.findIndex(({ channel }) => channel.id === outermost) + 1);
  return hidden.find(({ urgency }) => urgency === 'personal') ?? hidden.find(({ urgency }) => urgency !== 'quiet');
}

/** A strip at the list's edge. The upper one lies over the rows, which must not move when it comes. */
function Cue({ side, urgency, onClick }: { side: Side; urgency: string; onClick: () => void }): ReactNode {
  const Arrow = side === 'above' ? ArrowUp : ArrowDown;
  const isPersonal = urgency === 'personal';
  return (
    <button
      type="button"
      onClick={onClick}
      className={`touch-target z-2 flex h-7 shrink-0 items-center gap-2 bg-sunken px-4 text-xs font-semibold -outline-offset-2 hover:underline ${side === 'above' ? 'absolute inset-x-0 top-8 border-b' : 'border-t'} ${isPersonal ? 'text-accent-ink' : 'text-ink'}`}
    >
      <Arrow className="mx-0.5 size-4" />
      {isPersonal ? t('sidebar.moreUrgent') : t('sidebar.moreUnread')}
    </button>
  );
}

interface CuedScrollerProps {
  /** Those of its sections, in order. */
  rows: Listed[];
  className?: string;
  children: ReactNode;
}

/** Scrolls its rows, and points to the unread ones that are out of sight. */
export function CuedScroller({ rows, className = '', children }: CuedScrollerProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [aboveId, setAboveId] = useState<string>();
  const [belowId, setBelowId] = useState<string>();
  const look = useEffectEvent((list: HTMLElement) => {
    setAboveId(unreadBeyond(list, rows, 'above')?.channel.id);
    setBelowId(unreadBeyond(list, rows, 'below')?.channel.id);
  });
  const urgencies = rows.map(({ urgency }) => urgency[0]).join('');

  useEffect(() => {
    const list = scroller.current;
    if (!list) return;
    let frame = 0;
    const lookSoon = (): void => {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        look(list);
      });
    };
    // The first of these reports at once, and so after each change of an urgency.
    const [resizes, mutations] = [new ResizeObserver(lookSoon), new MutationObserver(lookSoon)];
    resizes.observe(list);
    mutations.observe(list, { subtree: true, childList: true });
    list.addEventListener('scroll', lookSoon, { passive: true });
    return () => {
      for (const observer of [resizes, mutations]) observer.disconnect();
      list.removeEventListener('scroll', lookSoon);
      cancelAnimationFrame(frame);
    };
  }, [urgencies]);

  const reveal = (id: string): void => {
    const row = scroller.current?.querySelector(`[data-channel="${CSS.escape(id)}"]`);
    row?.scrollIntoView({ block: 'center' });
    row?.querySelector('a')?.focus({ preventScroll: true });
  };
  const cueTo = (id: string | undefined, side: Side): ReactNode => {
    const urgency = id && rows.find(({ channel }) => channel.id === id)?.urgency;
    return urgency && urgency !== 'quiet' && <Cue side={side} urgency={urgency} onClick={() => reveal(id)} />;
  };
  return (
    <div className={`relative flex min-h-0 flex-col ${className}`}>
      {cueTo(aboveId, 'above')}
      <div ref={scroller} className="scroll-py-9 overflow-y-auto px-2">
        <CuedContext value={[aboveId, belowId]}>{children}</CuedContext>
      </div>
      {cueTo(belowId, 'below')}
    </div>
  );
}
