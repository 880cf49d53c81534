import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { localKeys, readLocalJson } from '@/browser/storage/local-storage';
import { SECOND } from '@/domain/primitives/time';
import { pageOf } from '@/domain/rows/pages';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Focus, Timeline, TimelineState } from '@/engine/view/timeline';
import { useEngine, useIsMetered, useMayBeOnline } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { bookmarkSchema, openingOf, type Destination } from './destination';
import { useReading, type Reading } from './reading';

const LONGEST_WAIT_FOR_HISTORY = 4 * SECOND;

interface Options {
  channel: ChannelView;
  threadId: string | undefined;
  linkedMessageId: string | undefined;
  keepsUnread?: boolean;
}

export interface OpenTimeline {
  reading: Reading;
  timeline: Timeline;
  state: TimelineState | null;
  destination: Destination;
  setDestination: (destination: Destination) => void;
}

function lacks({ messages, span: [first, last], older, newer }: TimelineState, focus: Focus): boolean {
  if (messages.length === 0 || focus === 'end') return messages.length === 0;
  return (focus < first && older === 'missing') || (focus > last && newer === 'missing');
}

/** Opens a channel's or a thread's timeline where the person should begin, and holds where it is to go next. */
export function useOpenTimeline({ channel, threadId, linkedMessageId, keepsUnread }: Options): OpenTimeline {
  const engine = useEngine();
  const unread = useReading(channel, threadId);
  const [destination, setDestination] = useState((): Destination => {
    if (linkedMessageId) return { focus: 'end' };
    const key = localKeys.bookmark(engine.view.get().accountId, channel.id);
    return openingOf(unread, threadId || keepsUnread ? undefined : readLocalJson(key, bookmarkSchema));
  });
  const [timeline] = useState(() => engine.messages.createTimeline(channel.id, destination.focus, threadId));
  useLayoutEffect(() => timeline.open(), [timeline]);
  const state = useObservable(timeline.state);

  // The newest messages are always on the device, so no screen need wait for the network (G7).
  const [mayBeOnline, isMetered] = [useMayBeOnline(), useIsMetered() && !threadId];
  const { focus, isAutomatic = false } = destination;
  const lacksPage = state !== null && lacks(state, focus);
  const [lacksMessages, mayCome] = [isAutomatic && lacksPage, mayBeOnline && !isMetered];
  useEffect(() => {
    if (!lacksMessages) return;
    const timer = setTimeout(() => setDestination({ focus: 'end' }), mayCome ? LONGEST_WAIT_FOR_HISTORY : 0);
    return () => clearTimeout(timer);
  }, [lacksMessages, mayCome]);

  // On a metered link, going to a message asks for it, and for its page if the list cannot show it without.
  const channelId = channel.id;
  useEffect(() => {
    if (!isMetered || isAutomatic || focus === 'end') return;
    return engine.messages.watchPages([{ channelId, page: pageOf(focus), needs: lacksPage ? undefined : focus }]);
  }, [engine, channelId, isMetered, isAutomatic, focus, lacksPage]);

  const lastReply = state?.root?.thread?.lastNumber;
  const reading = useMemo(() => (lastReply ? { ...unread, lastPlace: lastReply } : unread), [unread, lastReply]);
  return { reading, timeline, state, destination, setDestination };
}
