import { isDeepStrictEqual } from 'node:util';
import { entriesIn } from '@/engine/outbox/bundles';
import { unpackPage } from '@/engine/store/pages';
import { readChannelSnapshots, readSnapshot } from '@/server/snapshots/snapshots';
import { toMessageRow } from '@/server/sync/feed/message-row';
import { checkIntents, checkThreads } from './attention-checks';
import { allowingForCrowd } from './crowd';
import type { SimulatedDevice } from './device';
import { checkFieldWork } from './field-checks';
import { wordsOf } from './model';
import { checkMovingIn } from './moving-in';
import type { World } from './world';

const troubleOf = ({ devices }: World) =>
  devices
    .flatMap(({ tabs }) => tabs[0]!.view.get().outbox.items)
    .filter(({ standing }) => standing !== 'waiting' && standing !== 'sending');

/** Words that some screen shows as refused, in conflict or set aside. */
export function gatherKeptWords(world: World, words: Set<string>) {
  const recoverable = world.devices.flatMap(({ tabs }) =>
    [...tabs[0]!.view.get().recoverable.values()].map(({ content }) => content),
  );
  for (const { kind, text, value } of [...recoverable, ...troubleOf(world).map(({ entry }) => entry.action)]) {
    // An edit names its message, but does not hold it.
    for (const word of wordsOf(text ?? value)) if (word[0] !== 'm' || kind === 'sendMessage') words.add(word);
  }
}

/** G2, G3, G4 and G6, from the model and the server's tables. */
function checkEffects(world: World, kept: Set<string>) {
  const { model, server, report } = world;
  const select = (query: string) => server.sqlite.prepare(query).all() as never[];
  const all = select('select * from messages');
  const byId = new Map(all.map((message) => [message.id, message]));
  const byWord = new Map();
  for (const message of all.filter(({ deleted }) => !deleted)) {
    const [word] = wordsOf(message.text);
    if (byWord.has(word)) report(`doubled: ${word}`);
    byWord.set(word, message);
  }
  const isAccountedFor = (word: string) => kept.has(word) || model.givenUp.has(word);
  const troubled = new Set(troubleOf(world).map(({ entry: { action } }) => action.messageId ?? action.channelId));
  const isExcused = (id: string) => troubled.has(id) || model.meddledWith.has(id);

  const lastPositions = new Map<string, number>();
  for (const { word, channelId, device, fileCount } of model.sends) {
    const message = byWord.get(word);
    if (!message && !isAccountedFor(word)) report(`lost: ${word} of ${device}`);
    // A restore can take a file that its sender's device has shed by then.
    const explained = JSON.parse(message?.announced ?? '[]').filter(({ state, missing }) =>
      state === 'coming' ? troubled.has(message.id) : missing ? world.counts.restore : isExcused(message.id),
    );
    if (message && JSON.parse(message.attachments).length + explained.length !== fileCount)
      report(`lost files: ${word} of ${device}, with ${message.announced}`);
    if (!message || model.mayBePassed.has(word)) continue;
    if (message.position < (lastPositions.get(device + channelId) ?? 0)) report(`out of order: ${word} of ${device}`);
    lastPositions.set(device + channelId, message.position);
  }
  for (const { word, message } of model.edits) {
    const text = byWord.get(message)?.text;
    if (text && !wordsOf(text).includes(word) && !isAccountedFor(word))
      report(`overwritten unseen: ${word} in ${text}`);
  }
  // An import that is repeated after a restore brings back what was deleted of it since the backup.
  const isImportedAgain = (word: string) => world.counts.restore && byWord.get(word).imported;
  for (const { message, messageId } of model.deletions)
    if (byWord.has(message) && !isExcused(messageId) && !isImportedAgain(message)) report(`not deleted: ${message}`);
  for (const { messageId, userId, emoji, on } of model.reactions.values()) {
    const message = byId.get(messageId);
    if (!message || message.deleted || isExcused(messageId)) continue;
    const isOn = JSON.parse(message.reactions).some(
      (each) => each.userId === userId && each.emoji === emoji && !each.removed,
    );
    if (isOn !== on) report(`wrong reaction: ${emoji} of ${userId} on ${message.text}`);
  }

  const users = new Map(select('select * from users').map((user) => [user.id, user]));
  for (const { word, userId } of model.colors)
    if (!users.get(userId).settings.includes(word) && !isAccountedFor(word))
      report(`setting overwritten unseen: ${word}`);
  for (const [userId, name] of model.names)
    if (users.get(userId).name !== name && !isExcused(userId)) report(`wrong name: ${userId}`);
  const channelIds = new Set(select('select id from channels').map(({ id }) => id));
  for (const id of model.channelIds) if (!channelIds.has(id) && !isExcused(id)) report(`lost channel: ${id}`);
  // Marks are not offered again after a restore.
  for (const { userId, messageId } of world.counts.restore ? [] : model.marks) {
    const { position, channel_id } = byId.get(messageId);
    const [membership] = select(
      `select read_position from memberships where user_id = '${userId}' and channel_id = '${channel_id}'`,
    );
    if (membership.read_position < position) report(`lost read mark: ${userId}`);
  }
  checkThreads(world);
  checkIntents(world, byId, isExcused);
  checkFieldWork(world, byId, isExcused);
  checkMovingIn(world, byId);
  return byId;
}

/** G5 and G9: what a device holds is what a new one would be given, and no more. */
async function checkDevice(
  { server, report }: World,
  { name, userId, tabs }: SimulatedDevice,
  messages: Map<string, never>,
) {
  const viewer = { userId, workspaceId: server.workspaceId };
  const names = ['rows', 'channels', 'pages', 'outbox', 'heldFiles'] as const;
  const [rows, channels, pages, outbox, files] = await tabs[0]!.store.read((transaction) =>
    Promise.all(names.map((store) => transaction.entries(store))),
  );
  if (!tabs.every((tab) => tab.sync.activity.isFlowing)) report(`${name} has no live socket`);
  const differs = (what: string, held: unknown, fresh: unknown) =>
    isDeepStrictEqual(held, fresh) ||
    report(`${name} differs in ${what}: ${JSON.stringify(held)} against ${JSON.stringify(fresh)}`.slice(0, 900));
  const comparable = ({ ...row }) => JSON.parse(JSON.stringify({ ...row, operationId: undefined }));

  const joined = server.sqlite
    .prepare('select channel_id from memberships where user_id = ? and active order by 1')
    .pluck()
    .all(userId) as string[];
  differs(
    'its channels',
    channels.map(([id]) => id),
    joined,
  );
  const fresh = (await readSnapshot(server.services, viewer)).rows;
  for (const channelId of joined) {
    const [snapshot] = (await readChannelSnapshots(server.services, viewer, [channelId])).channels;
    fresh.push(...snapshot!.rows.filter(({ kind }) => kind !== 'message'));
    const newest = snapshot!.rows.findLast(({ kind }) => kind === 'message');
    // A device keeps to itself what it has shown beyond the read mark, except for mentions.
    const { seen = [] } = new Map(channels).get(channelId) ?? {};
    const attention = fresh.find(({ kind, id }) => kind === 'attention' && id === channelId);
    const isUnseen = (position: number) =>
      !seen.some(([first, last]) => position >= first && position <= last) &&
      !attention?.seenMentions.includes(position);
    const unread = new Set([
      ...snapshot!.unreadPositions.filter(isUnseen),
      ...(attention?.markedUnread ? [attention.markedUnread.position] : []),
    ]);
    const { latest } = new Map(channels).get(channelId) ?? {};
    differs('its newest message', latest ? comparable(latest) : null, newest ? comparable(newest) : null);
    for (const shown of tabs.map((tab) => tab.view.get().channels.find(({ id }) => id === channelId))) {
      differs(
        'unread, mentions and newest',
        [shown?.unreadCount, shown?.unreadMentionPositions, shown?.latest?.seq],
        [unread.size, snapshot!.mentionPositions.filter(isUnseen), newest?.seq],
      );
    }
  }
  const stands = ({ kind }) => kind !== 'removal';
  const held = new Map(rows.filter(([, row]) => stands(row)));
  for (const row of fresh.filter(stands)) {
    const own = held.get(`${row.kind}:${row.id}`);
    differs(row.kind, own && comparable(own), comparable(allowingForCrowd(row, own, fresh)));
  }
  // A roll call that was withdrawn and given back unseen leaves answers that count for nothing, until they lapse.
  const isLeftOver = ({ kind, channelId, messageId, userId, wording }) => {
    const rollCall = kind === 'answer' && held.get(`rollCall:${channelId}:${messageId}`);
    return rollCall && (rollCall.wording !== wording || !rollCall.userIds.includes(userId));
  };
  for (const [key, own] of held)
    if (!isLeftOver(own) && !fresh.some((row) => key === `${row.kind}:${row.id}`))
      report(`${name} holds what it may not see: ${key}`);

  for (const [key, stored] of pages) {
    const page = unpackPage(stored)!;
    const [channelId, number, threadId] = key.split(':');
    if (!joined.includes(channelId)) report(`${name} holds what it may not see: page ${key}`);
    for (const message of page.messages)
      differs(
        'a message',
        comparable(message),
        messages.has(message.id) && comparable(toMessageRow(messages.get(message.id)!)),
      );
    for (const { messageId } of page.early ?? [])
      if (page.messages.some(({ id }) => id === messageId)) report(`${name} has not merged a change to ${messageId}`);
    const onServer = [...messages.values()].filter(
      ({ channel_id, position, thread_id, reply_number }) =>
        (threadId ? thread_id === threadId : channel_id === channelId) &&
        Math.floor(((threadId ? reply_number : position) - 1) / 100) === Number(number),
    );
    if (page.whole) differs(`the size of page ${key}`, page.messages.length, onServer.length);
  }
  for (const [id, file] of files)
    if (!joined.includes(file.channelId) && !file.sha256) report(`${name} holds what it may not see: file ${id}`);

  for (const entry of outbox.flatMap(([, bundle]) => entriesIn(bundle))) {
    // The outbox lists a message and its files as one.
    const isShown = ({ entry: { id, subject }, standing }) =>
      !['waiting', 'sending'].includes(standing) &&
      (id === entry.id || ('fileId' in entry.action && subject === entry.subject));
    if (!tabs[0]!.view.get().outbox.items.some(isShown) || entry.state === 'aside')
      report(`${name} is stuck: ${JSON.stringify(entry)}`);
  }
}

export async function checkWorld(world: World, keptWords: Set<string>) {
  const messages = checkEffects(world, keptWords);
  for (const device of world.devices) await checkDevice(world, device, messages);
}
