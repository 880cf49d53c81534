import { useEffect, useEffectEvent } from 'react';
import { useSetting } from '../engine-context';
import { toMention, type Destination } from './destination';
import type { Reading } from './reading';
import { useIsWatched } from './use-is-watched';

/** Alt+Shift+M goes to the first unread mention, in an open thread before its channel. */
export function useMentionShortcut(reading: Reading, onGoTo: (destination: Destination) => void): void {
  const [next] = reading.unreadMentionPositions;
  const [hasShortcuts, isWatched] = [useSetting('accessibility.keyboardShortcuts'), useIsWatched()];
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isPressed = event.altKey && event.shiftKey && !event.ctrlKey && !event.metaKey && event.code === 'KeyM';
    if (!isPressed || event.defaultPrevented || next === undefined) return;
    event.preventDefault();
    onGoTo(toMention(next));
  });

  const capture = reading.threadId !== undefined;
  useEffect(() => {
    if (!hasShortcuts || !isWatched) return;
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener, { capture });
    return () => removeEventListener('keydown', listener, { capture });
  }, [hasShortcuts, isWatched, capture]);
}
