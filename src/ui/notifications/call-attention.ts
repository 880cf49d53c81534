import { showNotice } from '@/browser/notifications';
import { mentionsPerson } from '@/domain/mentions';
import { deservesAttention, noticeOf } from '@/domain/notifications';
import type { MessageRow } from '@/domain/rows';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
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

/** By sound or notification, if the settings allow it. */
export function callAttention(view: View, channel: ChannelView, message: MessageRow): void {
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
