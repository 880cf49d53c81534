import { randomUUID } from 'node:crypto';
import { createClient } from 'graphql-ws';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { fold } from '@/domain/messages/search';
import { limits } from '@/domain/validation/limits';
import { insertRows } from '@/server/db/insert-rows';
import { applyOperations } from '@/server/operations/apply-operations';
import { operation, sendAction } from '../support/api';
import { startWorkspace } from '../support/server';

const outcomes = (results) => results.map(({ outcome }) => outcome);
const create = (name: string) => ({ kind: 'createChannel', channelId: randomUUID(), name, private: false });
const setTopic = (channelId: string, value: string) => ({ kind: 'setTopic', channelId, value, base: null });

/** On its clock, everything takes long: each look at it finds it `step` ms later. */
async function startSlowWorkspace(step: number) {
  let now = Date.now();
  const clock = { step: 0 };
  const workspace = await startWorkspace({ now: () => (now += clock.step) });
  clock.step = step;
  const { id: workspaceId } = await workspace.server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  /** Without HTTP, so that batches arrive in the order of the calls. */
  const apply = ({ id: userId }, operations) =>
    applyOperations(workspace.server.running.services, { workspaceId, userId }, { operations, sentAt: now });
  return { ...workspace, apply };
}

test('a costly batch lets another person’s message in, and a script still gets every result', async () => {
  const { owner, general, apply } = await startSlowWorkspace(20);
  const member = await owner.invite('Member');
  const topics = Array.from({ length: 40 }, (_, index) => operation(setTopic(general, `Topic ${index}`)));
  const [costly, short] = await Promise.all([
    apply(owner, topics),
    apply(member, [operation(sendAction(general, 'Meanwhile'))]),
  ]);
  expect(new Set(outcomes(costly.results))).toEqual(new Set(['APPLIED']));
  expect(short.results[0].seq).toBeLessThan(costly.results[10].seq);
  expect((await owner.changes()).rows.findLast(({ kind }) => kind === 'channel').topic).toBe('Topic 39');
});

test('G3, G4: a failure holds up its lane and what depends on it in every later commit of the batch', async () => {
  const { owner, general } = await startSlowWorkspace(100);
  const bad = operation(sendAction(general, ''));
  const results = await owner.apply([
    bad,
    operation({ ...sendAction(general, 'Reply'), replyToId: 'missing' }),
    operation(setTopic(general, 'Between')),
    operation(setTopic(general, 'Dependent'), { dependsOn: [bad.id] }),
    operation(sendAction(general, 'Behind the reply')),
  ]);
  expect(outcomes(results)).toEqual(['REFUSED', 'REFUSED', 'APPLIED', 'SKIPPED', 'SKIPPED']);
});

test('an app’s batch ends when its time is up; the rest is skipped without blame, and costs nothing until it is applied', async () => {
  const { owner, general } = await startSlowWorkspace(2_000);
  const topics = Array.from({ length: 1_000 }, (_, index) => operation(setTopic(general, `Topic ${index}`)));
  // More than an account may send in a minute, if what was skipped counted.
  for (let round = 0; round < 14; round++) {
    const [first, ...rest] = await owner.apply([], { packedOperations: topics.slice(round) });
    expect(first.outcome).toBe('APPLIED');
    expect(rest.filter(({ outcome, error }) => outcome !== 'SKIPPED' || error)).toEqual([]);
  }
});

test('a taken name gets its suffix within the limit on names, whatever its case', async () => {
  const { owner } = await startWorkspace();
  await owner.apply(['É'.repeat(80), ...Array(24).fill('é'.repeat(80))].map((name) => operation(create(name))));
  const names = (await owner.channels()).slice(1).map(({ name }) => name);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(25);
  expect(new Set(names.map(({ length }) => length))).toEqual(new Set([80]));
  expect(names).toEqual(expect.arrayContaining([`${'é'.repeat(78)}-2`, `${'é'.repeat(77)}-25`]));

  const channelId = await owner.createChannel('Deck');
  const rename = (value: string) => owner.act({ kind: 'renameChannel', channelId, value, base: null });
  await rename('Bridge');
  await rename('BRIDGE');
  await owner.apply([operation(create('deck')), operation(create('bridge'))]);
  expect((await owner.channels()).slice(1, 4).map(({ name }) => name)).toEqual(['BRIDGE', 'bridge-2', 'deck']);
});

test('an account can start only so many channels and group conversations', async () => {
  const { server, owner } = await startWorkspace();
  const [one, two] = [await owner.invite('One'), await owner.invite('Two')];
  await owner.createChannel('first');
  const first = await server.db.selectFrom('channels').selectAll().where('general', '=', 0).executeTakeFirstOrThrow();
  const copies = Array.from({ length: 998 }, (_, index) => ({ ...first, id: `copy-${index}` }));
  await insertRows(server.db, 'channels', copies);
  const three = await owner.invite('Three');
  expect((await owner.message([one.id, two.id], 'The last')).outcome).toBe('APPLIED');

  await expect(owner.createChannel('more')).rejects.toThrow('at most 1,000 channels');
  expect((await owner.message([one.id, three.id], 'Another group')).outcome).toBe('REFUSED');
  expect((await owner.message([one.id], 'One person')).outcome).toBe('APPLIED');
  await one.createChannel('theirs');
});

/** Copies the channel's one message, which is far quicker than sending so many. */
async function fill({ db }, channelId: string, count: number, fields?: (position: number) => object) {
  const message = await db.selectFrom('messages').selectAll().where('channel_id', '=', channelId).executeTakeFirst();
  const { seq } = await db.selectFrom('workspaces').select('seq').executeTakeFirst();
  const copies = Array.from({ length: count }, (_, index) => ({
    ...message,
    id: `${channelId}-${index}`,
    position: index + 2,
    seq: seq + index + 1,
    ...fields?.(index + 2),
  }));
  await db.transaction().execute((transaction) => insertRows(transaction, 'messages', copies));
  await db
    .updateTable('workspaces')
    .set({ seq: seq + count })
    .execute();
  await db
    .updateTable('channels')
    .set({ last_position: count + 1 })
    .where('id', '=', channelId)
    .execute();
}

test('G5: what is read in parts comes out whole: a search, an unread count, and a feed of mostly others’ messages', async () => {
  const { server, owner, general } = await startWorkspace();
  const [member, outsider] = [await owner.invite('Member'), await owner.invite('Outsider')];
  const deck = await owner.createChannel('deck');
  await member.join(deck);
  const { cursor } = await outsider.changes();
  await owner.send(deck, 'Needle 1');
  await fill(server, deck, 24_999, (position) => ({ text: position % 1_000 > 1 ? 'Hay' : `Needle ${position}` }));
  await owner.send(general, 'After them');

  const positions = Array.from({ length: 25 }, (_, index) => [25_000 - index * 1_000, 24_001 - index * 1_000]).flat();
  expect(await member.search('needle')).toEqual(positions.map((position) => `Needle ${position}`));
  expect((await member.channels()).map(({ unreadCount }) => unreadCount)).toEqual([1, 25_000]);

  const page = await outsider.changes(cursor);
  const rest = await outsider.changes(page.cursor);
  expect([page.rows, rest.rows.map(({ text }) => text), rest.cursor]).toEqual([[], ['After them'], rest.head.seq]);
});

test('an answer too long to write at once arrives whole', async () => {
  const { server, owner, general } = await startWorkspace();
  const text = '"🛟\\'.repeat(limits.messageCharacters / 4);
  await owner.send(general, text);
  await fill(server, general, 119);
  const messages = await owner.messages(general);
  expect(messages.map(({ position }) => position)).toEqual(Array.from({ length: 120 }, (_, index) => index + 1));
  expect(messages.every((message) => message.text === text)).toBe(true);
});

test('a socket, which cannot write an answer in pieces, refuses one that is too long', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.send(general, 'x'.repeat(limits.messageCharacters));
  await fill(server, general, 49);
  const client = createClient({
    url: `${server.url().replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${owner.cookie.split('=')[1]}` },
  });
  onTestFinished(() => client.terminate());
  const ask = async (copies: number) => {
    const texts = Array.from({ length: copies }, (_, index) => `text${index}: text`).join(' ');
    const answers = client.iterate({ query: `{ messages(channelId: "${general}") { ${texts} } }` });
    return (await answers.next()).value;
  };
  expect((await ask(1)).data.messages).toHaveLength(50);
  expect((await ask(20)).errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
});

test('G5: a feed of long and short messages pages without a gap, and a search finds both', async () => {
  const { server, owner, general } = await startWorkspace();
  const { cursor: start } = await owner.changes();
  const textAt = (position: number) => `${position % 3 ? '' : 'é'.repeat(19_000)} Needle ${position}`;
  await owner.send(general, textAt(1));
  const textsAt = (position: number) => ({ text: textAt(position), search_text: fold(textAt(position)) });
  await fill(server, general, 199, textsAt);

  const pages = [await owner.changes(start)];
  while (pages.at(-1).cursor < pages[0].head.seq && pages.length < 20)
    pages.push(await owner.changes(pages.at(-1).cursor));
  const texts = Array.from({ length: 200 }, (_, index) => textAt(index + 1));
  expect([pages.length, pages.flatMap(({ rows }) => rows).map(({ text }) => text)]).toEqual([6, texts]);
  expect(await owner.search('needle')).toEqual(texts.slice(-50).reverse());
  expect(await owner.search('eee 3')).toEqual(texts.filter((text) => /é .*3/.test(text)).reverse());
  expect(await owner.search('', { authorId: owner.id })).toHaveLength(50);
});
