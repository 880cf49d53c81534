import { useCallback, useEffect, useState } from 'react';
import { RequestError } from '@/engine/failures';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Timeline } from '@/engine/view/timeline';
import { useEngine } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { toast } from '../kit/toast';
import { useNavigationCount } from '../navigation';
import type { Destination } from './destination';

interface Situation {
  channel: ChannelView;
  timeline: Timeline;
  linkedMessageId: string | undefined;
  onFound: (destination: Destination) => void;
}

interface Revealing {
  reveal: (messageId: string) => Promise<void>;
  /** The link's message is still being looked for. */
  isPassingThrough: boolean;
  /** The channel was opened for a message that the device may hold, so its end would only flash by. */
  isOnItsWay: boolean;
}

function explainMissingMessage(error: unknown): void {
  const isGone = error instanceof RequestError && error.observation.code === 'NOT_FOUND';
  toast(
    isGone ? 'That message no longer exists.' : 'That message is not on this device. Try again when you are online.',
  );
}

/** Goes to a message on request, and to the one in the address. */
export function useRevealing({ channel, timeline, linkedMessageId, onFound }: Situation): Revealing {
  const engine = useEngine();
  const messages = useObservable(timeline.state)?.messages;
  const [lookedUpId, setLookedUpId] = useState<string>();
  const isPassingThrough = linkedMessageId !== undefined && linkedMessageId !== lookedUpId;

  const [isOnItsWay, setIsOnItsWay] = useState(isPassingThrough && channel.hasHistory);
  if (isOnItsWay && !isPassingThrough) {
    // With none, the message's page has yet to be fetched, and the list says so.
    const isRead = messages?.length === 0 || messages?.some(({ id }) => id === linkedMessageId);
    if (isRead || !linkedMessageId) setIsOnItsWay(false);
  }

  const reveal = useCallback(
    (messageId: string): Promise<void> =>
      engine
        .locateMessage(channel.id, messageId, () => setIsOnItsWay(false))
        .then(
          (focus) => {
            timeline.lookAt(focus);
            onFound({ focus, messageId });
          },
          (error: unknown) => {
            setIsOnItsWay(false);
            explainMissingMessage(error);
          },
        ),
    [engine, channel.id, timeline, onFound],
  );

  // The same link may be followed again after scrolling away.
  const navigationCount = useNavigationCount();
  useEffect(() => {
    if (linkedMessageId && channel.hasHistory) void reveal(linkedMessageId).then(() => setLookedUpId(linkedMessageId));
  }, [reveal, linkedMessageId, channel.hasHistory, navigationCount]);

  return { reveal, isPassingThrough, isOnItsWay };
}
