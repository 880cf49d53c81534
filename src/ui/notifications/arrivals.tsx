import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { summaryOf } from '@/domain/notifications';
import type { MessageRow } from '@/domain/rows';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine } from '../engine-context';
import { loadDeferred } from '../overlays/load-deferred';
import { nameOf } from '../people/names';

/** Tells of each new message: to a screen reader in the open conversation, and by sound or notification elsewhere. */
export function Arrivals({ currentChannelId }: { currentChannelId: string | undefined }): ReactNode {
  const { view } = useEngine();
  const [announced, setAnnounced] = useState<{ id: string; text: string }[]>([]);

  const onArrival = useEffectEvent((channel: ChannelView, message: MessageRow) => {
    const current = view.get();
    const isOpen = channel.id === currentChannelId;
    if (isOpen || (current.settings['accessibility.screenReaderMode'] && !channel.muted)) {
      const text = `New message from ${nameOf(current, message.authorId)}${isOpen ? '' : ` in ${channel.name}`}: ${summaryOf(message)}`;
      setAnnounced((earlier) => [...earlier.slice(-4), { id: message.id, text }]);
    }
    if (isOpen && document.hasFocus()) return;
    loadDeferred().then(
      ({ callAttention }) => callAttention(current, channel, message),
      // The message still shows as unread.
      () => undefined,
    );
  });

  useEffect(() => {
    let before = view.get().channels;
    return view.subscribe(() => {
      const { channels } = view.get();
      if (channels === before) return;
      const known = new Map(before.map((channel) => [channel.id, channel]));
      const hadSnapshot = before.length > 0;
      before = channels;
      for (const channel of channels) {
        const { latest, unreadCount, participants } = channel;
        const old = known.get(channel.id);
        // A channel's first snapshot is history, but a direct conversation begins with news.
        const wasFollowed = old?.hasHistory ?? false;
        const isNew = latest && latest.position > (old?.latest?.position ?? 0) && unreadCount > (old?.unreadCount ?? 0);
        if (isNew && !latest.deleted && (wasFollowed || (hadSnapshot && participants && latest.position === 1)))
          onArrival(channel, latest);
      }
    });
  }, [view]);

  // As names, so that finding text in the page finds each message once.
  return (
    <div role="log" aria-live="polite" aria-label="New messages" className="sr-only">
      {announced.map(({ id, text }) => (
        <p key={id} role="img" aria-label={text} />
      ))}
    </div>
  );
}
