import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { showNotice } from '@/browser/notifications';
import { mentionsPerson } from '@/domain/mentions';
import { deservesAttention, noticeOf, summaryOf } from '@/domain/notifications';
import type { MessageRow } from '@/domain/rows';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
import { useEngine } from '../engine-context';
import { nameOf } from '../people/names';
import { chime } from './chime';

/** Each tab hears of a message. The first to get this lock rings, and keeps it until the others have tried. */
function inOneTab(messageId: string, ring: () => void): void {
  if (!('locks' in navigator)) return ring();
  void navigator.locks.request(`waypost-ring:${messageId}`, { ifAvailable: true }, async (lock) => {
    if (!lock) return;
    ring();
    await new Promise((resolve) => setTimeout(resolve, 3_000));
  });
}

function callAttention(view: View, channel: ChannelView, message: MessageRow): void {
  const { accountId, settings, presence, people, options } = view;
  const me = people.get(accountId);
  const isMention = me !== undefined && mentionsPerson(message.text, me, people.values());
  if (
    !deservesAttention({
      settings,
      presence,
      isMention,
      isMuted: channel.muted,
      isDirect: channel.participants !== null,
      now: Date.now(),
    })
  )
    return;

  const wantsNotification =
    settings['notifications.desktop'] &&
    !document.hasFocus() &&
    'Notification' in window &&
    Notification.permission === 'granted';
  // The push brings its own notification and sound.
  if (wantsNotification && options.push) return;
  const notice = noticeOf(message, {
    accountId,
    settings,
    authorName: nameOf(view, message.authorId),
    channelName: channel.participants ? null : channel.name,
  });
  inOneTab(message.id, () => {
    if (wantsNotification) void navigator.serviceWorker.ready.then((registration) => showNotice(registration, notice));
    else if (settings['notifications.sound']) chime();
  });
}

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
    if (!isOpen || !document.hasFocus()) callAttention(current, channel, message);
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
