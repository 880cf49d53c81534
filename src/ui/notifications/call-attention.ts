import { showNotice } from '@/browser/notifications';
import { limits } from '@/domain/limits';
import { mentionsIn } from '@/domain/mentions';
import { deservesAttention, noticeOf } from '@/domain/notifications';
import type { MessageRow } from '@/domain/rows';
import type { Engine } from '@/engine/engine';
import { readMessagesAt } from '@/engine/store/pages';
import { nameOf } from '../people/names';
import { chime } from './chime';
import type { Arrival } from './watch-arrivals';

/** Each tab hears of a message. The first to get this lock rings, and keeps it until the others have tried. */
function inOneTab(messageId: string, ring: () => void): void {
  if (!('locks' in navigator)) return ring();
  void navigator.locks.request(`waypost-ring:${messageId}`, { ifAvailable: true }, async (lock) => {
    if (!lock) return;
    ring();
    await new Promise((resolve) => setTimeout(resolve, 3_000));
  });
}

/** The newest that the settings would tell of, as for a push. A mention counts wherever in a backlog it is. */
async function findWorthTelling(engine: Engine, { channel, after, newest }: Arrival): Promise<MessageRow | undefined> {
  const { accountId, settings, presence, people } = engine.view.get();
  const me = people.get(accountId);
  const occasion = {
    settings,
    presence,
    isMuted: channel.muted,
    isDirect: channel.participants !== null,
    now: Date.now(),
  };
  const [tellsOfAny, tellsOfMentions] = [false, true].map((isMention) => deservesAttention({ ...occasion, isMention }));
  if (!me || !tellsOfMentions) return undefined;
  const isWorthIt = ({ authorId, deleted, text }: MessageRow): boolean =>
    authorId !== accountId && !deleted && (tellsOfAny || mentionsIn(text, people.values())(me));
  if (isWorthIt(newest)) return newest;

  const first = 1 + Math.max(after, channel.readPosition, newest.position - limits.unreadPositions);
  if (first >= newest.position) return undefined;
  const earlier = await engine.store.read((transaction) =>
    readMessagesAt(transaction, channel.id, first, newest.position),
  );
  return earlier.findLast(isWorthIt);
}

/** By sound or notification, if the settings allow it. */
export async function callAttention(engine: Engine, arrival: Arrival): Promise<void> {
  const message = await findWorthTelling(engine, arrival);
  if (!message) return;
  const view = engine.view.get();
  const { accountId, settings, options } = view;
  const { channel } = arrival;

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
    isMention: false,
  });
  inOneTab(message.id, () => {
    if (wantsNotification) void navigator.serviceWorker.ready.then((registration) => showNotice(registration, notice));
    else if (settings['notifications.sound']) chime();
  });
}
