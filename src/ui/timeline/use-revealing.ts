import { useCallback, useEffect, useState } from 'react';
import { RequestError } from '@/engine/base/failures';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Timeline } from '@/engine/view/timeline';
import { useEngine } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { useNavigationCount } from '../navigation';
import type { Destination } from './destination';

interface Options {
  channel: ChannelView;
  timeline: Timeline;
  linkedMessageId: string | undefined;
  onFound: (destination: Destination) => void;
}

interface Revealing {
  reveal: (messageId: string) => Promise<void>;
  /** The link's message is still being looked for. */
  isLocatingLink: boolean;
  /** The channel was opened for a message that the device may hold, so its end would only flash by. */
  waitsForLink: boolean;
}

function explainMissingMessage(error: unknown): void {
  const isGone = error instanceof RequestError && error.observation.code === 'NOT_FOUND';
  toast(isGone ? t('message.gone') : t('message.notOnDevice'));
}

/** Goes to a message on request, and to the one in the address. */
export function useRevealing({ channel, timeline, linkedMessageId, onFound }: Options): Revealing {
  const engine = useEngine();
  const messages = useObservable(timeline.state)?.messages;
  const [lookedUpId, setLookedUpId] = useState<string>();
  const isLocatingLink = linkedMessageId !== undefined && linkedMessageId !== lookedUpId;

  const [waitsForLink, setWaitsForLink] = useState(isLocatingLink && channel.hasHistory);
  if (waitsForLink && !isLocatingLink) {
    // An empty timeline means that the message's page has yet to be fetched, which the list explains.
    const isLoaded = messages?.length === 0 || messages?.some(({ id }) => id === linkedMessageId);
    if (isLoaded || !linkedMessageId) setWaitsForLink(false);
  }

  const reveal = useCallback(
    (messageId: string): Promise<void> =>
      engine.messages
        .locate(channel.id, messageId, () => setWaitsForLink(false))
        .then(
          (focus) => {
            timeline.lookAt(focus);
            onFound({ focus, messageId });
          },
          (error: unknown) => {
            setWaitsForLink(false);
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

  return { reveal, isLocatingLink, waitsForLink };
}
