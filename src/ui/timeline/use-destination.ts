import { useEffect, useLayoutEffect, useState } from 'react';
import { localKeys, readLocalJson } from '@/browser/storage/local-storage';
import { SECOND } from '@/domain/primitives/time';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Timeline, TimelineState } from '@/engine/view/timeline';
import { useEngine, useMayBeOnline } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { bookmarkSchema, openingOf, type Destination } from './destination';

const LONGEST_WAIT_FOR_HISTORY = 4 * SECOND;

interface OpenTimeline {
  timeline: Timeline;
  state: TimelineState | null;
  destination: Destination;
  setDestination: (destination: Destination) => void;
}

/** Opens a channel's timeline where the person should begin, and holds where it is to go next. */
export function useDestination(channel: ChannelView, isOpenedByLink: boolean): OpenTimeline {
  const engine = useEngine();
  const [destination, setDestination] = useState((): Destination => {
    const bookmark = readLocalJson(localKeys.bookmark(engine.view.get().accountId, channel.id), bookmarkSchema);
    return isOpenedByLink ? { focus: 'end' } : openingOf(channel, bookmark);
  });
  const [timeline] = useState(() => engine.messages.createTimeline(channel.id, destination.focus));
  useLayoutEffect(() => timeline.open(), [timeline]);
  const state = useObservable(timeline.state);

  // The newest messages are always on the device, so no screen need wait for the network (G7).
  const mayBeOnline = useMayBeOnline();
  const lacksMessages = destination.isAutomatic === true && state?.messages.length === 0;
  useEffect(() => {
    if (!lacksMessages) return;
    const timer = setTimeout(() => setDestination({ focus: 'end' }), mayBeOnline ? LONGEST_WAIT_FOR_HISTORY : 0);
    return () => clearTimeout(timer);
  }, [lacksMessages, mayBeOnline]);

  return { timeline, state, destination, setDestination };
}
