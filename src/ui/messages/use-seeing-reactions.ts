import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { useConversation } from '../timeline/conversation-context';
import { useIsWatched } from '../timeline/use-is-watched';

// Rows pass through the screen on the list's way to its destination.
const TIME_ON_SCREEN = 400;

/** Tells the engine once the new reactions to one's own message have been on screen (G12). */
export function useSeeingReactions(message: MessageView, box: RefObject<HTMLElement | null>): void {
  const { commands } = useEngine();
  const { keepsUnread } = useConversation();
  const isWatching = useIsWatched() && message.hasNewReactions && !keepsUnread;
  // A storage problem has its own notice, and the reactions stay new.
  const mark = useEffectEvent(() => void commands.markReactionsSeen(message).catch(() => undefined));

  useEffect(() => {
    if (!isWatching || !box.current) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const observer = new IntersectionObserver(
      (changes) => {
        clearTimeout(timer);
        if (changes.at(-1)?.isIntersecting) timer = setTimeout(() => mark(), TIME_ON_SCREEN);
      },
      { threshold: 0.75 },
    );
    observer.observe(box.current);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [isWatching, box, message.seq]);
}
