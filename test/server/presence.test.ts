import { expect, test } from 'vitest';
import { MAX_WATCHED_PEOPLE, PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { limits } from '@/domain/validation/limits';
import { readUser } from '@/server/people/people';
import { recordLastSeen } from '@/server/people/presence';
import type { Api } from '../support/api';
import { addCrowd } from '../support/crowd';
import { listen, listenLean } from '../support/live';
import { startWorkspace } from '../support/server';

async function setUp(silentPeople: number) {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const workspaceId = (await readUser(server.db, owner.id)).workspace_id;
  const crowd = await addCrowd(server.running.services, workspaceId, silentPeople);
  /** Once this has been heard, so has all that came before it. */
  const flush = async (...listeners: { texts: () => string[] }[]) => {
    await server.running.services.background.idle();
    const text = crypto.randomUUID();
    await owner.send(general, text);
    for (const { texts } of listeners) await expect.poll(texts).toContain(text);
  };
  return { server, owner, member, workspaceId, crowd, flush };
}

const isLarge = async (account: Api) => (await account.rows('workspace'))[0].large ?? false;
const lastSeenBy = (account: Api) => account.call(`{ lastSeen(from: { accountId: "${account.id}" }) }`);
const rowsOf = (listener: Awaited<ReturnType<typeof listen>>, { id }: Api) =>
  listener.pages().flatMap(({ rows }) => rows.filter((row) => row.kind === 'person' && row.id === id));

test('in a large workspace presence goes to those who watch that person, and to older apps as before', async () => {
  const { server, owner, member, crowd, flush } = await setUp(limits.crowd);
  await flush();
  const { cursor } = await owner.changes();
  const [watcher, bystander] = [await listenLean(server, owner), await listenLean(server, owner)];
  const older = await listen(server, owner);
  expect(watcher.events).toMatchObject([{ connections: null, people: [] }]);
  expect([await watcher.watch([member.id, 'unknown']), await older.watch([member.id])]).toEqual([true, false]);
  expect(watcher.states()).toMatchObject([{ userId: member.id, connected: false, presence: 'online' }]);
  expect(await watcher.watch(Array(MAX_WATCHED_PEOPLE + 1).fill(member.id))).toBe('BAD_USER_INPUT');

  const visit = await listenLean(server, member);
  await member.act({ kind: 'setPresence', presence: 'dnd' });
  await expect.poll(() => watcher.stateOf(member.id)).toMatchObject({ connected: true, presence: 'dnd' });
  await expect.poll(() => older.isConnected(member.id)).toBe(true);
  const leftAt = (server.clockHeldAt = Date.now() + 1_000);
  await visit.close();
  await expect.poll(() => watcher.stateOf(member.id)).toMatchObject({ connected: false, lastSeenAt: leftAt });
  expect((await lastSeenBy(owner))[member.id]).toBe(leftAt);
  await flush(watcher, bystander, older);
  expect(rowsOf(older, member).at(-1)).toMatchObject({ presence: 'dnd', lastSeenAt: leftAt });
  expect([bystander.states(), bystander.isConnected(member.id), rowsOf(bystander, member)]).toEqual([
    [],
    undefined,
    [],
  ]);
  const { rows } = await owner.changes(cursor, { protocol: PROTOCOL_VERSION });
  expect(rows.filter(({ kind }) => kind === 'person')).toEqual([]);

  // A list replaces the last, and brings only those who are new on it.
  const told = watcher.states().length;
  await watcher.watch([member.id, crowd[0]!]);
  await watcher.watch([crowd[0]!]);
  await listenLean(server, member);
  await flush(watcher);
  await watcher.watch([member.id]);
  expect(watcher.states().slice(told)).toMatchObject([{ userId: crowd[0] }, { userId: member.id, connected: true }]);
});

test('a watcher loses what a person hides, and hears nothing of their coming and going after that', async () => {
  const { server, owner, member, flush } = await setUp(limits.crowd);
  const [watcher, visit] = [await listenLean(server, owner), await listenLean(server, member)];
  await watcher.watch([member.id]);
  for (const key of ['privacy.showOnlineStatus', 'privacy.showLastSeen']) await member.setSetting(key, false);
  await flush(watcher);
  const hidden = watcher.states();
  expect(hidden[0]).toMatchObject({ connected: true });
  expect(hidden.at(-1)).toEqual({ userId: member.id, connected: false, presence: null, lastSeenAt: null });

  await visit.close();
  await listenLean(server, member);
  await member.act({ kind: 'setPresence', presence: 'away' });
  await flush(watcher);
  expect(watcher.states()).toEqual(hidden);
  expect(await lastSeenBy(owner)).not.toHaveProperty(member.id);
});

test('a workspace becomes large with one active person over the limit, stays so, and is found so after an upgrade', async () => {
  const { server, owner, member } = await setUp(limits.crowd - 2);
  const setActive = (active: boolean) =>
    owner.call(`mutation { setActive(userId: "${member.id}", active: ${active}) { id } }`);
  await setActive(false);
  await owner.invite('Last');
  await owner.call('mutation { createBot(name: "Bot") { id } }');
  expect(await isLarge(owner)).toBe(false);

  await server.db.updateTable('users').set({ active: 1 }).execute();
  await server.stop();
  await server.start();
  expect(await isLarge(owner)).toBe(true);
  await setActive(false);
  expect([await isLarge(owner), (await listenLean(server, owner)).events[0]!.people]).toEqual([true, []]);
});

test('people who leave together share a commit', async () => {
  const { server, owner, workspaceId, crowd, flush } = await setUp(50);
  await flush();
  const countCommits = async () => (await server.db.selectFrom('commits').select('id').execute()).length;
  const before = await countCommits();
  await Promise.all(crowd.map((userId) => recordLastSeen(server.running.services, { workspaceId, userId })));
  expect(await countCommits()).toBe(before + 1);
  expect(Object.keys(await lastSeenBy(owner))).toEqual(expect.arrayContaining(crowd));
});
