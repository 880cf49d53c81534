import { join } from 'node:path';
import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { criteriaOf, meetsCriteria, newestFirst, SEARCH_RESULTS } from '@/domain/messages/search-criteria';
import { HOUR, SECOND } from '@/domain/primitives/time';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { readSearchPage } from '@/server/messages/search';
import { indexNewBlocks } from '@/server/search-index/index-step';
import { updateSearchIndex } from '@/server/search-index/indexer';
import { findSpans } from '@/server/search-index/spans';
import { toMessageRow } from '@/server/sync/feed/message-row';
import { backUp } from '@/server/transfer/backup';
import { restore } from '@/server/transfer/restore';
import { operation, sendAction, type Api } from '../support/api';
import { importHistory } from '../support/history';
import { startWorkspace, type TestServer } from '../support/server';
import { temporaryFolder } from '../support/storage';

const ALPHABETS = [
  'abcdeÉßñİ',
  'приветЁЙ',
  'ΟδόςΣά',
  'كتابیةَ٤۲',
  'שָׁלוֹם',
  'नमस्तेकि',
  'สวัสดี',
  '東京港𠮷のｶﾞ。',
  '한국어항구',
  '👍🏽🛟👩‍🚒❤️',
  `"'*_^:-(){}%\\+,a1\u00AD`,
];
const word = fc.oneof(
  ...ALPHABETS.map((letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 9 })),
  fc.constantFrom('AND', 'OR', 'NOT', 'NEAR(', 'grams:', 'often'),
);
const text = fc
  .array(fc.tuple(word, fc.constantFrom(' ', ' ', '', '\n', '\u3000', ' **')), { minLength: 1, maxLength: 6 })
  .map((parts) => `${parts.flat().join('')}.`);
const sampleTexts = (seed: number, numRuns: number) => fc.sample(text, { seed, numRuns });

function sendAll(author: Api, channelId: string, texts: string[]) {
  return author.apply(texts.map((one) => operation(sendAction(channelId, one))));
}

const workspaceOf = async ({ db }: TestServer) =>
  (await db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow()).id;

/** The server's own timer may be at it, and may have begun before the last change. */
async function catchUp({ running: { services } }: TestServer) {
  await services.background.idle();
  await updateSearchIndex(services);
  await services.background.idle();
}

/** The positions that a search would read of a channel's first `top`. */
async function spansFor(server: TestServer, query: string, channelId: string, top: number) {
  const reader = { db: server.db, workspaceId: await workspaceOf(server), pace: async () => {} };
  return (await findSpans(reader, criteriaOf({ query })))(channelId, top).map(({ first, last }) => [first, last]);
}

/** Searches for pieces of the texts that are there, and compares all pages with what a device would find. */
async function expectSameAsDevice(server: TestServer, reader: Api, seed: number) {
  const viewer = { userId: reader.id, workspaceId: await workspaceOf(server) };
  const rows = (await server.db.selectFrom('messages').selectAll().orderBy('text').execute()).map(toMessageRow);
  const row = fc.constantFrom(...rows);
  const piece = fc
    .tuple(row, fc.nat(12), fc.integer({ min: 1, max: 9 }))
    .map(([{ text }, start, length]) => [...text].slice(start, start + length).join(''));
  const rarely = (arbitrary) => fc.oneof({ weight: 5, arbitrary: fc.constant(null) }, { weight: 1, arbitrary });
  const search = fc.record({
    query: fc.oneof(
      piece,
      piece.map((inside) => `"${inside}"`),
      fc.tuple(piece, piece).map((two) => two.join(' ')),
      word,
    ),
    channelId: rarely(row.map(({ channelId }) => channelId)),
    authorId: rarely(row.map(({ authorId }) => authorId)),
    since: rarely(row.map(({ arrivedAt }) => arrivedAt)),
    until: rarely(row.map(({ arrivedAt }) => arrivedAt + 1)),
  });
  const property = fc.asyncProperty(search, async (search) => {
    const pages = [await readSearchPage(server.running.services, viewer, search, null)];
    while (pages.at(-1).cursor && pages.length < 30)
      pages.push(await readSearchPage(server.running.services, viewer, search, pages.at(-1).cursor));
    const onDevice = rows.filter((row) => meetsCriteria(row, criteriaOf(search))).sort(newestFirst);
    const idsOf = (some) => some.map(({ id }) => id);
    expect(idsOf(pages.flatMap(({ rows }) => rows)).sort()).toEqual(idsOf(onDevice).sort());
    expect(idsOf(pages[0].rows).slice(0, SEARCH_RESULTS)).toEqual(idsOf(onDevice).slice(0, SEARCH_RESULTS));
  });
  const examples = ['.', 'often', 'edited', 'imported'].map((query) => [{ query }]);
  await fc.assert(property, { seed, numRuns: 40, examples, endOnFailure: true });
}

test('the server finds what a device finds in any script, before, while and after it indexes', async () => {
  const { server, owner, general } = await startWorkspace();
  const [member, deck] = [await owner.invite('Member'), await owner.createChannel('deck')];
  const start = Date.now();
  for (let round = 0; round < 4; round++) {
    server.clockHeldAt = start + round * SECOND;
    await sendAll(round % 2 ? owner : member, general, sampleTexts(round, 70));
    await sendAll(owner, deck, sampleTexts(10 + round, 45));
  }
  await expectSameAsDevice(server, owner, 1);
  await indexNewBlocks(server.db, { workspace_id: await workspaceOf(server), id: deck });
  await sendAll(owner, deck, sampleTexts(20, 45));
  await expectSameAsDevice(server, owner, 2);
  await catchUp(server);
  await expectSameAsDevice(server, owner, 3);

  const own = await server.db.selectFrom('messages').select('id').where('channel_id', '=', deck).execute();
  for (const [index, edited] of sampleTexts(30, 4).entries()) {
    await owner.edit(own[index * 50].id, `Edited ${edited}`);
    await owner.delete(own[index * 50 + 1].id);
  }
  await expectSameAsDevice(server, owner, 4);
  await catchUp(server);
  await expectSameAsDevice(server, owner, 5);
  expect(server.logged).toEqual([]);
});

test('imported messages are indexed, and found where a merge has moved them', async () => {
  const { server, owner } = await startWorkspace();
  const ana = await owner.invite('Ana');
  const messages = sampleTexts(1, 70).map((text) => ({ authorKey: 'Twin', text: `Imported ${text}` }));
  const { Twin } = await importHistory(server.running.services, { owner: owner.id, Twin: null }, [
    { key: 'direct', kind: 'direct', memberKeys: ['owner', 'Twin'], messages },
  ]);
  await owner.message([ana.id], 'Hello');
  const direct = conversationIdOf([owner.id, ana.id]);
  await sendAll(owner, direct, sampleTexts(2, 70));
  await catchUp(server);
  expect(await spansFor(server, 'nowhere', conversationIdOf([owner.id, Twin]), 70)).toEqual([[65, 70]]);

  await owner.call(`mutation { mergeAccount(userId: "${Twin}", intoId: "${ana.id}") }`);
  await server.running.services.background.idle();
  await expectSameAsDevice(server, owner, 6);
  await catchUp(server);
  expect(await spansFor(server, 'imported', direct, 128)).toEqual([
    [1, 32],
    [33, 64],
    [65, 96],
  ]);
});

test('a search reads only the blocks with its words, and a text that is gone leaves the index', async () => {
  const { server, owner, general } = await startWorkspace();
  const varied = (from: number) => String.fromCodePoint(...Array.from({ length: 9_000 }, (_, at) => from + at));
  const texts = Array.from({ length: 130 }, (_, index) => `Message agent 東 京 ${index}`);
  Object.assign(texts, { 5: 'Password hunter2', 40: '東京', 70: 'Erased', 100: varied(0x4e00) });
  // Too many grams for one block.
  texts[101] = varied(0x7200);
  await sendAll(owner, general, texts);
  const deck = await owner.createChannel('deck');
  await sendAll(owner, deck, [varied(0x4e00), ...texts.slice(0, 31)]);
  await catchUp(server);
  const firstsFor = async (query: string) => (await spansFor(server, query, general, 130)).map(([first]) => first);
  const always = [97, 129];
  expect(await Promise.all(['messagent', '京東', 'NTER2', '東京', 'erased'].map(firstsFor))).toEqual([
    always,
    always,
    [1, ...always],
    [33, ...always],
    [65, ...always],
  ]);
  expect(await owner.search('\u7200\u7201')).toEqual([texts[101]]);

  const at = (position: number) =>
    server.db.selectFrom('messages').select('id').where('channel_id', '=', general).where('position', '=', position);
  await owner.delete((await at(6).executeTakeFirst()).id);
  await owner.edit((await at(41).executeTakeFirst()).id, 'Replaced');
  await server.db.deleteFrom('messages').where('position', '=', 71).execute();
  await server.db.updateTable('messages').set({ text: '', search_text: null }).where('channel_id', '=', deck).execute();
  await catchUp(server);
  expect(await Promise.all(['hunter2', '東京', 'erased'].map(firstsFor))).toEqual([always, always, always]);

  if (server.location.databaseUrl) return;
  await server.runFor(HOUR);
  const { rows } = await sql`select sum(length(block)) as bytes from search_grams_data`.execute(server.db);
  expect(rows[0].bytes).toBeLessThan(10_000);
});

test('G10: after a restore the index tells of the restored messages, and not of those that were replaced', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.sendMany(general, 40, 'Before');
  await catchUp(server);
  const backup = join(temporaryFolder(), 'backup');
  await backUp(server.location, backup, { progress() {} });
  await server.db.updateTable('messages').set({ text: 'After' }).execute();
  await catchUp(server);

  await server.stop();
  await restore(server.location, backup, () => {});
  await server.start();
  await owner.signIn(owner.email);
  expect(await owner.search('before')).toHaveLength(40);
  await catchUp(server);
  expect([(await owner.search('before')).length, await spansFor(server, 'after', general, 32)]).toEqual([40, []]);
});
