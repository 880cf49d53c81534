import { beginMerge } from '@/server/merging/accounts';
import { advanceMerge } from '@/server/merging/merge';
import { readUser } from '@/server/people/people';
import { importHistory, type SampleChannel } from '../support/history';
import { comparer, select, standing } from './attention-checks';
import { GUEST_ID } from './guests';
import { wordsOf } from './model';
import type { World } from './world';

const isMerging = (world: World) => select(world, 'select 1 from merges where progress is not null').length > 0;
const unclaimedIds = (world: World) =>
  select(world, `select id from users where kind = 'person' and password_hash = '' order by rowid`).map(({ id }) => id);

/** Each import is of a later export, with all that the one before had, and comes while the devices go on. */
export async function importMore(world: World) {
  const { chance, model, scheduler, server, userIds } = world;
  if (isMerging(world)) return;
  const { strangers, channels } = model.exported;
  const stranger = `stranger ${strangers.length}`;
  strangers.push(stranger);
  const [colleague, other] = [chance.pick(userIds)!, chance.pick(userIds)!];
  channels.push(
    { key: `with ${stranger}`, kind: 'direct', memberKeys: [...new Set([stranger, colleague, other])], messages: [] },
    ...(channels.length === 0 ? [{ key: 'history', memberKeys: [...userIds, stranger], messages: [] }] : []),
  );
  for (const { memberKeys, messages } of channels) {
    for (let count = chance.below(chance.happens(0.05) ? 250 : 6); count > 0; count--) {
      const [key, someone] = [model.word('m'), chance.pick(memberKeys)!];
      messages.push({
        key,
        at: scheduler.now - 1000 * count,
        authorKey: chance.pick(memberKeys)!,
        text: `${key} one a two b and then c for @mate`,
        mentions: [{ name: 'mate', personKey: someone }],
        threadKey: chance.happens(0.3) ? chance.pick(messages.filter(({ threadKey }) => !threadKey))?.key : undefined,
        reactions: chance.happens(0.2) ? [{ emoji: '🕰️', personKeys: memberKeys }] : [],
      });
    }
  }
  const people = Object.fromEntries([...userIds.map((id) => [id, id]), ...strangers.map((key) => [key, null])]);
  const onRead = () => scheduler.run(chance.below(300), chance.below(200));
  await importHistory(
    server.services,
    people,
    channels.map((channel): SampleChannel => ({ ...channel, onRead })),
  );
  world.count('imported');
}

/** One step at a time, with everything else in between. */
export async function mergeSomeone(world: World) {
  const { chance, server } = world;
  const goneId = chance.pick(unclaimedIds(world));
  if (!goneId || isMerging(world)) return;
  const keptId = chance.pick([
    // A member's account is not merged into a guest's.
    ...world.userIds.filter((id) => !world.hasGuest || id !== GUEST_ID),
    ...unclaimedIds(world)
      .filter((id) => id !== goneId)
      .slice(0, 1),
  ])!;
  await server.services.committer.commit(server.workspaceId, async (commit) =>
    beginMerge(commit, await readUser(commit.db, goneId), await readUser(commit.db, keptId)),
  );
  world.count('merged');
}

export async function goOnMerging(world: World, steps: number) {
  const { server } = world;
  for (let left = steps; left > 0 && isMerging(world); left--)
    await server.services.committer.commit(server.workspaceId, (commit) => advanceMerge(commit, () => true));
}

/** Imported messages are there once and never unread. Nothing names a merged account, or a position that has moved. */
export function checkMovingIn(world: World, messages: Map<string, never>) {
  const expect = comparer(world);
  const { model, report } = world;
  const all = [...messages.values()];
  const words = new Set(all.map(({ text }) => wordsOf(text)[0]));
  for (const { key } of world.counts.restore ? [] : model.exported.channels.flatMap((each) => each.messages))
    if (!words.has(key) && !model.givenUp.has(key!)) report(`not imported: ${key}`);
  for (const { name, tabs } of world.devices)
    for (const { id, unread, markedUnread } of tabs[0]!.view.get().channels)
      for (const { imported, channel_id, position } of all)
        if (imported && channel_id === id && position !== markedUnread?.position)
          if (unread.some(([first, last]) => position >= first && position <= last))
            report(`${name} has an imported message unread`);

  const rows = select(world, `select data from changes where ended_at is null and kind != 'answer'`);
  const tables = ['memberships', 'follows', 'answers', 'holdings'].flatMap((table) =>
    select(world, `select * from ${table}`),
  );
  for (const { user_id } of select(world, 'select user_id from merges'))
    for (const record of [...all, ...rows, ...tables])
      if (JSON.stringify(record).includes(user_id)) report(`a merged account is left in ${JSON.stringify(record)}`);

  for (const { id, last_position } of select(world, 'select id, last_position from channels')) {
    const positions = all.filter(({ channel_id }) => channel_id === id).map(({ position }) => position);
    expect(`wrong positions in ${id}`, [positions.length, Math.max(0, ...positions)], [last_position, last_position]);
  }
  const pointers = [
    ...['pin', 'saved', 'follow', 'order', 'rollCall'].flatMap((kind) => standing(world, kind)),
    ...standing(world, 'attention').flatMap(({ id, reacted, markedUnread }) =>
      [...reacted, markedUnread ?? []].flat().map((place) => ({ ...place, channelId: id })),
    ),
    ...all
      .filter(({ reply_to_id }) => reply_to_id)
      .map((reply) => ({
        channelId: reply.channel_id,
        messageId: reply.reply_to_id,
        position: reply.reply_to_position,
      })),
  ];
  for (const { channelId, messageId, position } of pointers) {
    const message = messages.get(messageId);
    expect(`wrong pointer to ${message.text}`, [channelId, position], [message.channel_id, message.position]);
  }
}
