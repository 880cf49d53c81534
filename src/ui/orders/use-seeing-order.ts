import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { hasReached } from '@/domain/messages/orders';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { useIsWatched } from '../timeline/use-is-watched';

// Rows pass through the screen on the list's way to its destination.
const TIME_ON_SCREEN = 400;

/**
 * Tells the engine once both an order's label and the `end` of its words and files have been on
 * screen (G12). So a tall one has to be scrolled through. The caller mounts anew for each wording.
 */
export function useSeeingOrder(message: MessageView, end: RefObject<HTMLElement | null>): void {
  const { commands } = useEngine();
  const isWatching = useIsWatched() && message.order !== null && !hasReached(message.order.state, 'seen');
  const shown = useRef(new Set<Element>());
  // A storage problem has its own notice, and the order stays unseen.
  const mark = useEffectEvent(() => void commands.markOrderSeen(message).catch(() => undefined));

  useEffect(() => {
    const label = end.current?.closest('[data-order]')?.firstElementChild;
    if (!isWatching || !label || !end.current) return;
    const ends = [label, end.current];
    const timers = new Map<Element, ReturnType<typeof setTimeout>>();
    const note = (element: Element): void => {
      shown.current.add(element);
      if (ends.every((each) => shown.current.has(each))) mark();
    };
    const observer = new IntersectionObserver((changes) => {
      for (const { target, isIntersecting } of changes) {
        clearTimeout(timers.get(target));
        if (isIntersecting) timers.set(target, setTimeout(note, TIME_ON_SCREEN, target));
      }
    });
    for (const element of ends) observer.observe(element);
    return () => {
      observer.disconnect();
      for (const timer of timers.values()) clearTimeout(timer);
    };
  }, [isWatching, end]);
}
