import { ArrowDown, ArrowUp } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { t } from '../../language/translate';

type Side = 'above' | 'below';

/** The height of the heading that sticks to the top, under which a row is out of sight too. */
const HEADING = 32;

/** The nearest unread row beyond one edge, and before that one with something for the person themselves. */
function unreadBeyond(list: HTMLElement, side: Side): HTMLElement | undefined {
  const frame = list.getBoundingClientRect();
  const hidden = [...list.querySelectorAll<HTMLElement>('[data-urgency]:not([data-urgency=quiet])')].filter((row) => {
    const { top, height } = row.getBoundingClientRect();
    return side === 'above' ? top + height / 2 < frame.top + HEADING : top + height / 2 > frame.bottom;
  });
  if (side === 'above') hidden.reverse();
  return hidden.find(({ dataset }) => dataset.urgency === 'personal') ?? hidden[0];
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

/** Scrolls its rows, and points to the unread ones that are out of sight. */
export function CuedScroller({ className = '', children }: { className?: string; children: ReactNode }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [above, setAbove] = useState<string>();
  const [below, setBelow] = useState<string>();

  useEffect(() => {
    const list = scroller.current;
    if (!list) return;
    let frame = 0;
    const lookSoon = (): void => {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        setAbove(unreadBeyond(list, 'above')?.dataset.urgency);
        setBelow(unreadBeyond(list, 'below')?.dataset.urgency);
      });
    };
    const [resizes, mutations] = [new ResizeObserver(lookSoon), new MutationObserver(lookSoon)];
    resizes.observe(list);
    mutations.observe(list, { subtree: true, childList: true, attributeFilter: ['data-urgency'] });
    list.addEventListener('scroll', lookSoon, { passive: true });
    return () => {
      for (const observer of [resizes, mutations]) observer.disconnect();
      list.removeEventListener('scroll', lookSoon);
      cancelAnimationFrame(frame);
    };
  }, []);

  const reveal = (side: Side): void => {
    const row = scroller.current && unreadBeyond(scroller.current, side);
    row?.scrollIntoView({ block: 'center' });
    row?.querySelector('a')?.focus({ preventScroll: true });
  };
  return (
    <div className={`relative flex min-h-0 flex-col ${className}`}>
      {above && <Cue side="above" urgency={above} onClick={() => reveal('above')} />}
      <div ref={scroller} data-rows className="scroll-py-9 overflow-y-auto px-2">
        {children}
      </div>
      {below && <Cue side="below" urgency={below} onClick={() => reveal('below')} />}
    </div>
  );
}
