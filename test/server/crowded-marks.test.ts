import { expect, test } from 'vitest';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { limits } from '@/domain/validation/limits';
import { dismiss } from '@/server/channels/memberships';
import { requireChannel } from '@/server/channels/queries';
import { addCrowd } from '../support/crowd';
import { addBot } from '../support/integrations';
import { startWorkspace } from '../support/server';

const LEAN = { protocol: PROTOCOL_VERSION };

const read = (person, channelId, messageId) => person.act({ kind: 'markRead', channelId, messageId, position: 0 });
const headOf = async (person) => (await person.changes()).head.seq;
const isCrowded = async (person) => (await person.rows('channel')).find(({ general }) => general).crowded;
const readerIds = (person, messageId) =>
  person.call('query($from: SyncOrigin!, $messageId: ID!) { readerIds(from: $from, messageId: $messageId) }', {
    from: { accountId: person.id },
    messageId,
  });

async function startGrowing() {
  const workspace = await startWorkspace();
  const { id } = await workspace.server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  return { ...workspace, workspaceId: id, grow: (count) => addCrowd(workspace.server.running.services, id, count) };
}

test('G12: in a crowded channel an author hears once of being read, by whoever shares that, and asks who it was', async () => {
  const { server, owner, general, grow } = await startGrowing();
  const [open, late, shy] = [await owner.invite('Open'), await owner.invite('Late'), await owner.invite('Shy')];
  const bot = await addBot(owner, server.stranger(), [general]);
  await shy.setSetting('privacy.showReadReceipts', false);
  await grow(limits.crowd);
  const first = await owner.send(general, 'One');
  const reply = await owner.send(general, 'In its thread', { threadId: first });
  const [third, fourth] = await owner.sendMany(general, 2);
  const heardOf = async (reader, messageId, from = LEAN) => {
    const cursor = await headOf(owner);
    await read(reader, general, messageId);
    return (await owner.changes(cursor, from)).rows;
  };

  expect([await heardOf(shy, fourth), await heardOf(bot, fourth)]).toEqual([[], []]);
  expect((await heardOf(owner, fourth)).map(({ kind, seenPosition }) => [kind, seenPosition])).toEqual([
    ['membership', undefined],
  ]);
  expect(await heardOf(open, third)).toMatchObject([{ kind: 'membership', seenPosition: 3 }]);
  expect(await heardOf(late, first, { protocol: 1 })).toMatchObject([
    { kind: 'member', userId: late.id, readPosition: 1 },
  ]);

  expect((await readerIds(owner, first)).sort()).toEqual([open.id, late.id].sort());
  expect(await Promise.all([reply, third, fourth].map((id) => readerIds(owner, id)))).toEqual([[], [open.id], []]);
  await expect(readerIds(owner, 'not an id')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('a channel is crowded from over the limit, also after an upgrade, until a fifth have left, and then tells every mark', async () => {
  const { server, owner, general, workspaceId, grow } = await startGrowing();
  const reader = await owner.invite('Reader');
  const silent = await grow(limits.crowd - 2);
  expect(await isCrowded(owner)).toBeUndefined();
  await grow(1);
  expect(await isCrowded(owner)).toBe(true);

  await server.db.updateTable('channels').set({ crowded: 0 }).execute();
  const beforeRestart = await headOf(owner);
  await server.stop();
  await server.start();
  expect((await owner.changes(beforeRestart)).rows).toContainEqual(expect.objectContaining({ crowded: true }));

  await read(reader, general, await owner.send(general, 'Hello'));
  const cursor = await headOf(owner);
  const leave = (count) =>
    server.running.services.committer.commit(workspaceId, async (commit) => {
      const channel = await requireChannel(commit.db, workspaceId, general);
      for (const id of silent.splice(0, count)) await dismiss({ commit }, id, { ...channel, general: 0 });
    });
  const markOfReader = async () =>
    (await owner.changes(cursor, LEAN)).rows.find(({ userId }) => userId === reader.id)?.readPosition;
  await leave(limits.crowd / 5);
  expect([await isCrowded(owner), await markOfReader()]).toEqual([true, undefined]);
  await leave(1);
  expect([await isCrowded(owner), await markOfReader()]).toEqual([undefined, 1]);
});
