import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { MAX_GAPS_OF_A_LEFT_CHANNEL, MAX_LEFT_CHANNELS, exchangeAnswerSchema } from '@/domain/protocol/exchange';
import { packRows } from '@/domain/rows/packed-rows';
import { operation, sendAction, type Api } from '../support/api';
import { startWorkspace } from '../support/server';

const EXCHANGE = `mutation($from: SyncOrigin!, $batch: Batch!, $pull: Pull!) { exchange(from: $from, batch: $batch, pull: $pull) {
  head { seq commitId } results: packedResults cursor rows: packedRows waiting } }`;

async function exchange(caller: Api, pull: object, operations: object[] = [], from = {}) {
  const answer = await caller.call(EXCHANGE, {
    from: { accountId: caller.id, ...from },
    batch: { operations, sentAt: Date.now() },
    pull: { maxBytes: 100_000, ...pull },
  });
  return exchangeAnswerSchema.parse(answer);
}

/** Asks as a device does, until it is level. */
async function catchUp(caller: Api, pull: { cursor: number; maxBytes: number }) {
  const answers = [await exchange(caller, pull)];
  for (let last = answers[0]!; last.cursor < last.head.seq; answers.push(last))
    last = await exchange(caller, {
      ...pull,
      cursor: last.cursor,
      catchUpFrom: pull.cursor,
      firstAfter: last.head.seq,
    });
  return answers;
}

const textsOf = ({ rows }) => rows.filter(({ kind }) => kind === 'message').map(({ text }) => text);
const headOf = async (caller: Api) => (await caller.changes()).head.seq;

async function setUp() {
  const workspace = await startWorkspace();
  return { ...workspace, member: await workspace.owner.invite('Member') };
}

test('G2: an exchange applies its batch once, and its answer has the outcome with what is new', async () => {
  const { owner, member, general } = await setUp();
  const cursor = await headOf(owner);
  await member.send(general, 'Theirs');
  const operations = [operation(sendAction(general, 'Mine'))];
  const first = await exchange(owner, { cursor }, operations);
  expect([first.results, textsOf(first), first.cursor]).toMatchObject([
    [{ outcome: 'APPLIED' }],
    ['Theirs', 'Mine'],
    first.head.seq,
  ]);

  const repeat = await exchange(owner, { cursor: first.cursor }, operations);
  expect(repeat).toMatchObject({ results: first.results, rows: [], waiting: [] });
  expect(await member.texts(general)).toEqual(['Theirs', 'Mine']);
});

test('G5, G9: what is meant for the reader comes first, each answer keeps its size, and the rest arrives whole', async () => {
  const { owner, member, general } = await setUp();
  const third = await owner.invite('Third');
  const cursor = await headOf(owner);
  await member.sendMany(general, 40);
  await member.send(general, 'Urgent', { needsAcknowledgement: true, urgent: true });
  await member.send(general, 'Order', { needsAcknowledgement: true });
  await member.message([owner.id], 'Direct');
  await member.send(general, 'For @Owner');
  await member.send(general, 'For @everyone');
  await member.send(general, 'For @Third');
  const hidden = await member.createChannel('secret', true);
  await member.send(hidden, 'A secret for @Owner', { needsAcknowledgement: true, urgent: true });
  await member.message([third.id], 'A secret of two');

  const [first, ...rest] = await catchUp(owner, { cursor, maxBytes: 2000 });
  const meant = ['Urgent', 'Order', 'For @Owner', 'Direct', 'For @everyone'];
  expect(textsOf(first).slice(0, 5)).toEqual(meant);
  expect(first!.rows.filter(({ kind }) => kind === 'membership')).toMatchObject([{ active: true }]);
  expect(rest.length).toBeGreaterThan(1);
  for (const { rows } of rest) expect(JSON.stringify(packRows(rows)).length).toBeLessThanOrEqual(2000);
  const inOrder = [first, ...rest].flatMap(textsOf).slice(5);
  expect(inOrder.filter((text) => text !== 'Direct')).toEqual(await owner.texts(general));
  expect(JSON.stringify([first, ...rest])).not.toMatch(new RegExp(`secret|${hidden}`));

  // One message always fits, and what has come first does not hold the feed up again.
  const smallest = await exchange(owner, { cursor, maxBytes: 0 });
  expect(textsOf(smallest)).toEqual(['Urgent']);
  const next = await exchange(owner, { cursor, maxBytes: 0, firstAfter: smallest.head.seq });
  expect(textsOf(next)).toEqual(['Sample 1']);
});

test('G5: read marks and presence are left out, but hide no other change, on whichever page that was', async () => {
  const { owner, member, general } = await setUp();
  const [first] = await owner.sendMany(general, 1);
  await owner.message([member.id], 'Direct');
  const direct = (await owner.rows('message')).at(-1);
  const cursor = await headOf(owner);
  const newcomer = await owner.invite('Newcomer');
  await owner.sendMany(general, 20);
  for (const reader of [member, newcomer]) {
    await reader.act({ kind: 'markRead', channelId: general, messageId: first, position: 1 });
    await reader.act({ kind: 'setPresence', presence: 'away' });
  }
  await member.act({ kind: 'markRead', channelId: direct.channelId, messageId: direct.id, position: 1 });

  const answers = await catchUp(owner, { cursor, maxBytes: 1000 });
  expect(answers.length).toBeGreaterThan(2);
  expect(answers.flatMap(({ rows }) => rows).filter(({ kind }) => kind !== 'message')).toMatchObject([
    { kind: 'member', userId: newcomer.id, readPosition: 1 },
    { kind: 'person', id: newcomer.id },
    { kind: 'member', userId: member.id, channelId: direct.channelId, readPosition: 1 },
  ]);

  await member.act({ kind: 'setName', name: 'Renamed' });
  await member.act({ kind: 'setPresence', presence: 'dnd' });
  expect((await exchange(owner, { cursor: answers.at(-1)!.cursor })).rows).toMatchObject([{ name: 'Renamed' }]);
});

test('G5, G9: a left channel keeps back only ordinary messages that the device lacks, and says how far they go', async () => {
  const { owner, member, general } = await setUp();
  const followed = await owner.send(general, 'Followed');
  const [inGap, held] = await member.sendMany(general, 2);
  const [deck, hidden] = [await member.createChannel('deck'), await member.createChannel('secret', true)];
  await owner.join(deck);
  const cursor = await headOf(owner);
  await member.edit(inGap, 'In a gap');
  await member.edit(held, 'Held');
  await member.send(general, 'Ordinary');
  await member.send(general, 'Followed reply', { threadId: followed });
  await member.send(general, 'Other reply', { threadId: held });
  await member.send(general, 'Order', { needsAcknowledgement: true });
  await member.send(general, 'For @Owner');
  await owner.send(general, 'Own');
  await member.send(deck, 'Elsewhere');
  await member.send(hidden, 'Secret');

  const left = [
    [general.slice(-6), 3, [2, 2]],
    [hidden, 0],
  ];
  const answer = await exchange(owner, { cursor, left });
  const expected = ['Followed', 'Followed reply', 'Held', 'Order', 'For @Owner', 'Own', 'Elsewhere'];
  expect(textsOf(answer).sort()).toEqual(expected.sort());
  expect(answer).toMatchObject({ cursor: answer.head.seq, waiting: [[general, 6]] });
});

test('an exchange that is not valid, or is another account’s, is refused and applies nothing', async () => {
  const { owner, member, general } = await setUp();
  const operations = [operation(sendAction(general, 'Refused'))];
  for (const pull of [
    { cursor: -1 },
    { cursor: 0.5 },
    { cursor: 1e300 },
    { catchUpFrom: -1 },
    { firstAfter: 0.5 },
    { left: 'general' },
    { left: [['', 0]] },
    { left: [[general]] },
    { left: [[general, 0, [1]]] },
    { left: [[general, 0, ...Array(MAX_GAPS_OF_A_LEFT_CHANNEL + 1).fill([1, 1])]] },
    { left: Array(MAX_LEFT_CHANNELS + 1).fill(['a', 0]) },
  ])
    await expect(exchange(owner, { cursor: 0, ...pull }, operations), JSON.stringify(pull)).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
    });
  await expect(exchange(owner, { cursor: 0 }, operations, { accountId: member.id })).rejects.toMatchObject({
    code: 'UNAUTHENTICATED',
  });
  expect(await owner.texts(general)).toEqual([]);

  const absent = { catchUpFrom: null, firstAfter: null, left: null };
  expect(await exchange(owner, { cursor: 2 ** 50, ...absent })).toMatchObject({ rows: [] });
});

test('G10: a cursor from before a clean-up, or a commit that the server has lost, gets no news', async () => {
  const { server, owner, member, general } = await setUp();
  const cursor = await headOf(owner);
  const deck = await member.createChannel('deck');
  await member.leave(deck);
  await server.runFor(60 * DAY);
  await owner.send(general, 'Since');
  await server.runFor(31 * DAY);

  const lost = { code: 'HISTORY_LOST' };
  await expect(exchange(owner, { cursor })).rejects.toMatchObject(lost);
  const level = {
    cursor: (await owner.call(`{ snapshot(from: { accountId: "${owner.id}" }) { head { seq } } }`)).head.seq,
  };
  const operations = [operation(sendAction(general, 'Refused'))];
  await expect(exchange(owner, level, operations, { commitId: 'unknown' })).rejects.toMatchObject(lost);
  expect(await exchange(owner, level)).toMatchObject({ rows: [] });
});
