import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import { publish } from '@/server/sync/commits/commit';
import { operation, sendAction } from '../support/api';
import { listen } from '../support/live';
import { startWorkspace } from '../support/server';

const content = { type: 'position', version: 1, at: [1.5, { name: '"\0\ud800🛟' }] };

async function setUp() {
  const workspace = await startWorkspace();
  const { db, running } = workspace.server;
  const { id } = await db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  const publishing = (...publications) =>
    running.services.committer.commit(id, (commit) => publish({ commit }, publications));
  return { ...workspace, publishing };
}

const rowsOf = (person, field: string, more = '') =>
  person.call(`{ ${field}(from: { accountId: "${person.id}" } ${more}) { rows } }`).then(({ rows }) => rows);

/** Without the workspace's row, whose key for parcels the first release always drops. */
async function missedBy(person, wanted: object) {
  const missed = await person.call(
    'query($from: SyncOrigin!, $missed: MissedRows!) { missedRows(from: $from, missed: $missed) { cursor rows } }',
    { from: { accountId: person.id }, missed: { kinds: [], fields: false, after: 0, upTo: 1e9, ...wanted } },
  );
  return { ...missed, rows: missed.rows.filter(({ kind }) => kind !== 'workspace') };
}

test('G5, G9: a removal replaces its row for the same readers, and is pruned like an ended member', async () => {
  const { server, owner, publishing } = await setUp();
  const outsider = await owner.invite('Outsider');
  const [open, closed] = [await owner.createChannel('open'), await owner.createChannel('closed', true)];
  const { rows, cursor } = await owner.changes();
  const find = (kind: string, id: string) => rows.find((row) => row.kind === kind && row.id === id);
  const removed = [find('channel', open), find('member', `${closed}:${owner.id}`), find('preferences', owner.id)];
  const live = await listen(server, outsider);

  await publishing(
    { row: removed[0], isRemoved: true },
    { row: removed[1], isRemoved: true },
    { row: removed[2], ownerId: owner.id, isRemoved: true },
  );
  const removals = removed.map(({ kind, id }, index) => ({ kind: 'removal', of: kind, id, seq: cursor + index + 1 }));
  const kept = rows.filter((row) => !removed.includes(row));
  expect((await owner.changes()).rows).toEqual([...kept, ...removals]);
  expect((await outsider.changes(cursor)).rows).toEqual([removals[0]]);
  await expect.poll(() => live.pages().flatMap((page) => page.rows)).toEqual([removals[0]]);
  expect(await rowsOf(owner, 'snapshot')).not.toContainEqual(removed[0]);
  for (const wanted of [{ kinds: ['removal'] }, { fields: true }])
    expect((await missedBy(owner, wanted)).rows).toEqual(removals);

  // A row that comes back replaces its removal in turn.
  await publishing({ row: removed[2], ownerId: owner.id });
  await live.close();
  await server.runFor(89 * DAY);
  expect((await owner.changes(cursor)).rows.slice(0, 3)).toMatchObject([
    removals[0],
    removals[1],
    { kind: 'preferences' },
  ]);
  await server.runFor(2 * DAY);
  await expect(owner.changes(cursor)).rejects.toMatchObject({ code: 'HISTORY_LOST' });
  const left = await missedBy(owner, { kinds: ['removal', 'preferences'] });
  expect(left.rows).toMatchObject([{ kind: 'preferences' }]);
});

test('content reaches every reader as it was sent, survives an edit, and goes with a deletion', async () => {
  const { server, owner, general } = await setUp();
  const live = await listen(server, owner);
  const [plain, rich] = [sendAction(general, 'Plain'), { ...sendAction(general, 'A position'), content }];
  await owner.apply([operation(plain), operation(rich)]);
  const contents = async () =>
    [
      (await owner.changes()).rows,
      await rowsOf(owner, 'history', `, channelId: "${general}", page: 0`),
      (await owner.call(`{ changes(from: { accountId: "${owner.id}" }, cursor: 0) { packedRows } }`)).packedRows,
    ].map((rows) => rows.filter((row) => 'content' in row).map((row) => row.content));

  await expect.poll(() => live.messages().map((row) => row.content)).toEqual([undefined, content]);
  await owner.edit(rich.messageId, 'The position');
  expect(await contents()).toEqual([[content], [content], [content]]);
  await owner.delete(rich.messageId);
  expect(await contents()).toEqual([[], [], []]);

  const tooLarge = { ...content, filler: 'a'.repeat(limits.contentCharacters) };
  expect((await owner.act({ ...sendAction(general, 'More'), content: tooLarge })).outcome).toBe('REFUSED');
});

test('G11: missed rows are those of the kinds asked for, or with a field at any depth that the first release drops', async () => {
  const { server, owner, general, publishing } = await setUp();
  await owner.setSetting('chat.linkPreviews', false);
  const file = await owner.upload(Buffer.from('bytes'));
  const [first, nested] = await owner.sendMany(general, 2);
  await owner.send(general, 'Long '.repeat(1_000), { replyToId: first, attachmentIds: [file] });
  await owner.edit(first, 'Edited');
  await owner.call(`mutation { addReaction(messageId: "${first}", emoji: "👍") { id } }`);
  expect(await missedBy(owner, { fields: true, kinds: ['poll', 'a\0'] })).toEqual({ cursor: 1e9, rows: [] });

  const attachments = JSON.stringify([{ id: file, image: { width: 1, blur: 'x' } }]);
  await server.db.updateTable('messages').set({ attachments }).where('id', '=', nested).execute();
  const rich = { ...sendAction(general, 'A position'), content };
  const { seq } = await owner.act(rich);
  const person = (await owner.changes()).rows.find(({ kind }) => kind === 'person');
  await publishing({ row: { ...person, title: 'Cook' } });

  const idsOf = async (wanted: object) => (await missedBy(owner, wanted)).rows.map(({ id }) => id);
  expect(await idsOf({ fields: true })).toEqual([nested, rich.messageId, owner.id]);
  expect(await idsOf({ fields: true, after: seq - 1, upTo: seq })).toEqual([rich.messageId]);
  expect(await idsOf({ fields: true, after: seq, upTo: seq })).toEqual([]);
  expect(await idsOf({ kinds: ['channel'], after: -1e300, upTo: 1e300 })).toEqual([general]);
  await expect(idsOf({ kinds: Array(101).fill('poll') })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('missed rows come in pages that end at `upTo`, each row once', async () => {
  const { server, owner, general } = await setUp();
  server.clockHeldAt = Date.now();
  const large = { ...content, filler: 'a'.repeat(3_500) };
  const sends = Array.from({ length: 450 }, () => ({ ...sendAction(general, 'A position'), content: large }));
  for (const part of [sends.slice(0, 225), sends.slice(225)]) await owner.apply(part.map((send) => operation(send)));
  const upTo = (await owner.act(sendAction(general, 'Plain'))).seq;

  const first = await missedBy(owner, { fields: true, upTo });
  const rest = await missedBy(owner, { fields: true, upTo, after: first.cursor });
  expect([first.cursor < upTo, rest.cursor]).toEqual([true, upTo]);
  expect([...first.rows, ...rest.rows].map(({ id }) => id)).toEqual(sends.map(({ messageId }) => messageId));
});
