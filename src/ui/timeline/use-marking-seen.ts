import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { clipSpans, subtractSpans, type Span } from '@/engine/base/spans';
import { useEngine } from '../engine-context';
import { useConversation } from './conversation-context';
import type { Destination } from './destination';
import type { Reading } from './reading';
import { SeenRows, type Row } from './seen-rows';
import { useIsWatched } from './use-is-watched';

// What comes into view within this time is saved together.
const SAVE_DELAY = 200;

interface Options {
  reading: Reading;
  scroller: RefObject<HTMLElement | null>;
  /** The button that floats over the bottom of the list, while it is shown. */
  cover: RefObject<HTMLElement | null>;
  /** Where the list opens. */
  destination: Destination;
  isAtEnd: boolean;
  /** False while the list is on its way somewhere, and what it shows meanwhile is not meant to be read. */
  isSettled: boolean;
}

function rowsIn(list: HTMLElement): Row[] {
  // virtua hides a row until it has measured it.
  const shown = [...list.querySelectorAll<HTMLElement>('[data-place]')].filter(
    (row) => getComputedStyle(row).visibility !== 'hidden',
  );
  return shown.map((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return { place: Number(row.dataset.place), top, bottom };
  });
}

/** Tells the engine which messages have been on screen (G12). Returns the unread ones that lie above the screen. */
export function useMarkingSeen({ reading, scroller, cover, destination, isAtEnd, isSettled }: Options): Span[] {
  const { commands } = useEngine();
  const { keepsUnread } = useConversation();
  const isWatched = useIsWatched();
  const [seenRows] = useState(() => new SeenRows(destination.hasBegun ? Number(destination.focus) : undefined));
  const [skipped, setSkipped] = useState<Span[]>([]);
  const { channel, threadId, unread, heldPlace } = reading;

  const save = useEffectEvent(() => {
    const seen = subtractSpans(seenRows.takeNewlySeen(), heldPlace ? [[heldPlace, heldPlace]] : []);
    // A storage problem has its own notice, and the next look tries again.
    if (seen.length > 0 && !keepsUnread) commands.markSeen(channel.id, seen, threadId).catch(() => seenRows.forget());
  });
  const look = useEffectEvent((list: HTMLElement) => {
    const { top, bottom } = list.getBoundingClientRect();
    const [rows, frame] = [rowsIn(list), { top, bottom: cover.current?.getBoundingClientRect().top ?? bottom }];
    if (isWatched) seenRows.note(rows, frame);
    const above = subtractSpans(clipSpans(unread, 1, seenRows.lastAbove(rows, frame) ?? 0), seenRows.seen());
    if (String(above) !== String(skipped)) setSkipped(above);
  });

  // A thread's root, and a reply that was also sent to the channel, are unread in the channel.
  const isLooking = isSettled && (unread.length > 0 || (threadId !== undefined && channel.unread.length > 0));
  useEffect(() => {
    const list = scroller.current;
    if (!list || !isLooking) return;
    let frame = 0;
    let saving: ReturnType<typeof setTimeout> | undefined;
    const lookSoon = (): void => {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        look(list);
        saving ??= setTimeout(() => ((saving = undefined), save()), SAVE_DELAY);
      });
    };
    // Rows come into view as the list scrolls, as it is resized, and as it draws, moves and reveals them.
    const [resizes, mutations] = [new ResizeObserver(lookSoon), new MutationObserver(lookSoon)];
    resizes.observe(list);
    mutations.observe(list, { subtree: true, childList: true, attributeFilter: ['style', 'data-place'] });
    list.addEventListener('scroll', lookSoon, { passive: true });
    return () => {
      for (const observer of [resizes, mutations]) observer.disconnect();
      list.removeEventListener('scroll', lookSoon);
      cancelAnimationFrame(frame);
      clearTimeout(saving);
      save();
    };
  }, [scroller, isLooking, isAtEnd, unread, isWatched]);

  // Another device, or "Mark as read", may have dealt with some since the last look.
  return subtractSpans(skipped, subtractSpans(skipped, unread));
}
