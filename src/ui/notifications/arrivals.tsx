import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import { newestOf, watchArrivals, type Arrival } from '@/engine/alerts/arrivals';
import { useEngine } from '../engine-context';
import { t } from '../language/translate';
import { loadDeferred } from '../overlays/load-deferred';
import { nameOf } from '../people/names';

/** Tells of each new message: to a screen reader in the open conversation, and by sound or notification elsewhere. */
export function Arrivals({ currentChannelId }: { currentChannelId: string | undefined }): ReactNode {
  const engine = useEngine();
  const { view } = engine;
  const [announced, setAnnounced] = useState<{ id: string; text: string }[]>([]);

  const onArrival = useEffectEvent((arrival: Arrival) => {
    const { channel } = arrival;
    const current = view.get();
    const message = newestOf(arrival, current.accountId);
    const openThreadId = new URLSearchParams(location.search).get('thread');
    const isOpen = arrival.threadId ? arrival.threadId === openThreadId : channel.id === currentChannelId;
    if (message && (isOpen || (current.settings['accessibility.screenReaderMode'] && !channel.muted))) {
      const said = { author: nameOf(current, message.authorId), text: summaryOf(message) };
      const text = isOpen ? t('timeline.announce', said) : t('timeline.announceIn', { ...said, channel: channel.name });
      setAnnounced((earlier) => [...earlier.slice(-4), { id: message.id, text }]);
    }
    if (isOpen && document.hasFocus()) return;
    loadDeferred()
      .then(({ callAttention }) => callAttention(engine, arrival))
      // The message still shows as unread.
      .catch(() => undefined);
  });

  useEffect(() => watchArrivals(view, (arrival) => onArrival(arrival)), [view]);

  // The texts are labels, so that the browser's find in page matches each message once.
  return (
    <div role="log" aria-live="polite" aria-label={t('timeline.newMessages')} className="sr-only">
      {announced.map(({ id, text }) => (
        <p key={id} role="img" aria-label={text} />
      ))}
    </div>
  );
}
