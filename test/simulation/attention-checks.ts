import { isDeepStrictEqual } from 'node:util';
import { THREAD_FACES } from '@/domain/messages/threads';
import { unpackPage } from '@/engine/store/pages';
import { wordsOf } from './model';
import type { World } from './world';

export const select = ({ server }: World, query: string) => server.sqlite.prepare(query).all() as never[];

export const comparer =
  ({ report }: World) =>
  (what: string, found: unknown, expected: unknown) =>
    isDeepStrictEqual(found, expected) ||
    report(`${what}: ${JSON.stringify(found)} against ${JSON.stringify(expected)}`.slice(0, 900));

/** The rows of a kind that stand in the feed, each with its audience. */
export const standing = (world: World, kind: string) =>
  select(world, `select audience, data from changes where kind = '${kind}' and ended_at is null`).map(
    ({ audience, data }) => ({ ...JSON.parse(data), userId: audience.replace('user:', '') }),
  );

const mentions = (message, userId: string) =>
  JSON.parse(message.mentions ?? '[]').some(({ userIds }) => userIds.includes(userId));

/** Numbers, summaries and each follower's counts are what the replies themselves say. */
export function checkThreads(world: World) {
  const expect = comparer(world);
  const all = select(world, 'select * from messages order by position');
  const repliesTo = (id: string) => all.filter(({ thread_id }) => thread_id === id);
  for (const root of all) {
    const replies = repliesTo(root.id);
    if (replies.length === 0 && !root.thread) continue;
    expect(
      'wrong thread',
      [root.thread_id, replies.map(({ channel_id, reply_number }) => [channel_id, reply_number])],
      [null, replies.map((_, index) => [root.channel_id, index + 1])],
    );
    const newestFirst = replies.filter(({ deleted }) => !deleted).reverse();
    const { count, lastNumber, lastReplyAt, userIds } = JSON.parse(root.thread ?? '{}');
    expect(
      'wrong summary',
      [count, lastNumber, lastReplyAt, userIds],
      [
        newestFirst.length,
        replies.length,
        // An import can add a reply that is older than the last.
        replies.some(({ imported }) => imported) ? lastReplyAt : (newestFirst[0]?.arrived_at ?? 0),
        [...new Set(newestFirst.map(({ author_id }) => author_id))].slice(0, THREAD_FACES),
      ],
    );
  }

  const members = select(world, 'select user_id, channel_id from memberships where active');
  for (const { userId, channelId, messageId, readNumber, ...follow } of standing(world, 'follow')) {
    if (!members.some(({ user_id, channel_id }) => user_id === userId && channel_id === channelId))
      world.report(`${userId} follows a thread from outside its channel`);
    const unread = repliesTo(messageId).filter(
      ({ reply_number, author_id, deleted, imported }) =>
        reply_number > readNumber && author_id !== userId && !deleted && !imported,
    );
    expect(
      'wrong follow',
      [follow.unreadCount, follow.lastUnread?.messageId, follow.mentions.map((each) => each.messageId)],
      [
        unread.length,
        unread.at(-1)?.id,
        unread.filter((reply) => !reply.also_in_channel && mentions(reply, userId)).map(({ id }) => id),
      ],
    );
  }
}

/** Each message is where its author put it and calls whom they picked, and each flag is as it was last set. */
export function checkIntents(world: World, messages: Map<string, never>, isExcused: (id: string) => boolean) {
  const expect = comparer(world);
  const { model, counts } = world;
  const byWord = new Map([...messages.values()].map((message) => [wordsOf(message.text)[0], message]));
  for (const { word, threadId, mentionedId } of model.sends) {
    const message = byWord.get(word);
    if (!message) continue;
    if (mentionedId && !mentions(message, mentionedId)) world.report(`lost mention: ${word}`);
    // A reply goes to the channel if its root never arrives, is withdrawn on its way, or is late after a restore.
    const isWithdrawn = message.thread_id === null && messages.get(threadId)?.deleted;
    const hasRoot = messages.has(threadId) && !isWithdrawn && !counts.restore && !model.mayBePassed.has(word);
    if (!threadId || hasRoot) expect(`wrong place of ${word}`, message.thread_id, threadId ?? null);
  }

  const rows = { pin: standing(world, 'pin'), saved: standing(world, 'saved') };
  for (const { messageId } of rows.pin)
    if (messages.get(messageId).deleted) world.report('a deleted message is pinned');
  for (const { kind, messageId, userId, on, devices } of model.flags.values()) {
    if (devices.size > 1 || isExcused(messageId) || messages.get(messageId)?.deleted !== 0) continue;
    // A revision moves its document's pin.
    if (kind === 'pin' && model.documents.has(messageId)) continue;
    const isOn = rows[kind].some((row) => row.messageId === messageId && (kind === 'pin' || row.userId === userId));
    expect(`wrong ${kind} flag on ${messages.get(messageId).text}`, isOn, on);
  }
}

/** G5, G7: on each device the longest threads open whole, and pinned and saved messages are there without being asked for. */
export async function checkThreadsOnDevices(world: World) {
  const expect = comparer(world);
  const { scheduler, devices } = world;
  const all = select(world, 'select id, channel_id, thread_id from messages order by position');
  const roots = select(
    world,
    `select id, channel_id from messages where thread is not null order by thread ->> 'lastNumber' desc, id`,
  );
  const opened = [];
  for (const { name, tabs } of devices) {
    const [tab] = tabs;
    const { channels, saved, overlay } = tab!.view.get();
    const joined = channels.filter((channel) => channel.joined);
    const isJoined = (channelId: string) => joined.some(({ id }) => id === channelId);
    const pages = await scheduler.finish(tab!.store.read((transaction) => transaction.values('pages')));
    const held = new Set(pages.flatMap((page) => unpackPage(page)!.messages.map(({ id }) => id)));
    // After a restore, a pin or a save waits for a message that its author may never offer again (G10).
    const awaitsLost = (messageId: string) =>
      (overlay.pins.has(messageId) || overlay.saves.has(messageId)) && !all.some(({ id }) => id === messageId);
    for (const { channelId, messageId, position } of [...saved, ...joined.flatMap(({ pins }) => pins)])
      if (position !== null && isJoined(channelId) && !held.has(messageId) && !awaitsLost(messageId))
        world.report(`${name} lacks a kept message: ${messageId}`);

    for (const { id, channel_id } of roots.filter(({ channel_id }) => isJoined(channel_id)).slice(0, 3)) {
      const timeline = tab!.messages.createTimeline(channel_id, 'end', id);
      opened.push({ name, id, timeline, close: timeline.open() });
    }
  }
  await scheduler.run(10_000);
  for (const { name, id, timeline, close } of opened) {
    const shown = timeline.state.get()?.messages.filter(({ place }) => place !== null);
    const thread = all.filter((message) => message.id === id || message.thread_id === id);
    expect(
      `${name} differs in a thread`,
      shown?.map((message) => message.id),
      thread.map((message) => message.id),
    );
    close();
  }
}
