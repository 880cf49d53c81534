import { useCallback, useEffect, useState } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import { RequestError } from '@/engine/base/failures';
import type { ChannelView } from '@/engine/view/channel-view';
import type { Timeline } from '@/engine/view/timeline';
import { useEngine } from '../engine-context';
import { useIsMounted, useObservable } from '../kit/hooks';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { navigate, useNavigationCount } from '../navigation';
import type { Destination } from './destination';

interface Options {
  channel: ChannelView;
  threadId: string | undefined;
  timeline: Timeline;
  linkedMessageId: string | undefined;
  onFound: (destination: Destination) => void;
}

interface Revealing {
  reveal: (messageId: string) => Promise<unknown>;
  /** The link's message is still being looked for. */
  isLocatingLink: boolean;
  /** The channel was opened for a message that the device may hold, so its end would only flash by. */
  waitsForLink: boolean;
}

export function isMessageGone(error: unknown): boolean {
  return error instanceof RequestError && error.observation.code === 'NOT_FOUND';
}

/** Goes to a message on request, and to the one in the address. One that another list shows is opened there. */
export function useRevealing({ channel, threadId, timeline, linkedMessageId, onFound }: Options): Revealing {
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

  const isOpen = useIsMounted();

  /** Resolves to false if the message is another list's. */
  const reveal = useCallback(
    (messageId: string, isLinked = false): Promise<boolean> => {
      const locating =
        messageId === threadId
          ? Promise.resolve({ focus: 0, threadId })
          : engine.messages.locate(channel.id, messageId, () => setWaitsForLink(false), threadId);
      return locating.then(
        (found) => {
          if (found.threadId !== threadId) {
            // The person may have gone elsewhere while the server was asked.
            if (isOpen.current) navigate(messagePath(channel.id, messageId, found.threadId), { replace: isLinked });
            return false;
          }
          timeline.lookAt(found.focus);
          onFound({ focus: found.focus, wanted: { id: messageId } });
          return true;
        },
        (error: unknown) => {
          setWaitsForLink(false);
          toast(isMessageGone(error) ? t('message.gone') : t('message.notOnDevice'));
          return true;
        },
      );
    },
    [engine, channel.id, threadId, timeline, onFound, isOpen],
  );

  // The same link may be followed again after scrolling away.
  const navigationCount = useNavigationCount();
  useEffect(() => {
    if (!linkedMessageId || !channel.hasHistory) return;
    void reveal(linkedMessageId, true).then((isHere) => isHere && setLookedUpId(linkedMessageId));
  }, [reveal, linkedMessageId, channel.hasHistory, navigationCount]);

  return { reveal, isLocatingLink, waitsForLink };
}
