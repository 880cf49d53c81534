import { expect, test } from 'vitest';
import { criteriaOf, meetsCriteria } from '@/domain/messages/search-criteria';
import { DAY } from '@/domain/primitives/time';
import { migrations } from '@/server/db/migrate';
import { closingAfter, openDatabase } from '@/server/db/open';
import { insertRows } from '@/server/db/insert-rows';
import { operation, sendAction, type Api } from '../support/api';
import { startWorkspace, TestServer } from '../support/server';
import { newLocation } from '../support/storage';

/** What was written, what the release before stored for it, and what is typed to find it. */
const SPELLINGS = [
  ['كتاب علي', 'كتاب علي', 'کتاب علی'],
  ['الرافعة', 'الرافعة', 'الرافعه'],
  ['رصيف ٤٢', 'رصيف ٤٢', '۴۲'],
  ['Kai\u00ADmauer', 'kai\u00ADmauer', 'kaimauer'],
  ['Isn’t', 'isn’t', "isn't"],
];

function searchPage(caller: Api, search: object, cursor?: unknown) {
  return caller.call(
    'query($from: SyncOrigin!, $search: PagedSearch!, $cursor: JSON) { searchPage(from: $from, search: $search, cursor: $cursor) { rows cursor } }',
    { from: { accountId: caller.id }, search: { query: '', ...search }, cursor },
  );
}

const textsOf = (rows) => rows.map(({ text }) => text);

test('search finds a word in any of its spellings', async () => {
  const { owner, general } = await startWorkspace();
  for (const [text] of SPELLINGS) await owner.send(general, text);
  for (const [text, , query] of SPELLINGS) expect(await owner.search(query)).toEqual([text]);
});

test('G11: messages and channel names that format 3 stored are found as new ones are', async () => {
  const location = await newLocation();
  const format3 = Object.fromEntries(Object.entries(migrations).slice(0, 3));
  const workspace_id = 'workspace';
  // More than the migration reads at once, with the telling ones last.
  const texts = [...Array(600).fill(['١', '١']), ['Plain', null], ...SPELLINGS];
  await closingAfter(openDatabase(location, format3), async (db) => {
    const insert = (table, ...rows) => insertRows(db, table, rows);
    await insert('workspaces', { id: workspace_id, seq: texts.length, commit_id: 'commit', created_at: 0 });
    await insert('users', {
      ...{ id: 'author', workspace_id, email: 'author@example.org', name: 'Author', password_hash: '' },
      ...{ role: 'member', presence: 'online', active: 1, settings: '{}' },
    });
    await insert('channels', {
      ...{ workspace_id, id: 'general', name: 'Überall', private: 0, general: 1, topic: '', archived: 0 },
      last_position: texts.length,
    });
    const messages = texts.map(([text, search_text], index) => ({
      ...{ workspace_id, id: `message-${1000 + index}`, channel_id: 'general', position: index + 1, seq: index + 1 },
      ...{ author_id: 'author', text, search_text, reactions: '[]', attachments: '[]', version: '{}' },
      ...{ written_at: 0, arrived_at: 0, deleted: 0 },
    }));
    messages[0].attachments = JSON.stringify([{ id: 'file', name: 'مدرسة.pdf', type: '', size: 1, image: null }]);
    await insert('messages', ...messages);
  });

  const server = await new TestServer(location).start();
  const owner = await server.stranger().signUp(server.running.ownerInvite!, 'Owner');
  for (const [text, , query] of [...SPELLINGS, ['Plain', null, 'plain'], ['١', null, 'مدرسه']])
    expect(await owner.search(query)).toEqual([text]);
  await owner.createChannel('überall');
  expect((await owner.channels()).map(({ name }) => name)).toEqual(['Überall', 'überall-2']);
});

test('phrases and filters find on the server what they find on a device', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const start = (server.clockHeldAt = Date.now());
  const long = `${'é '.repeat(2_000)}north\t\n pier`;
  for (const text of ['North pier', 'north,  pier', 'pier north', '**north**\u00A0\u2028_pier_', 'northpier', long])
    await owner.send(general, text);
  server.clockHeldAt = start + DAY;
  const file = await member.upload(Buffer.from('x'), { filename: 'North pier.pdf' });
  await member.send(general, 'Plan', { attachmentIds: [file] });
  server.clockHeldAt = start + 2 * DAY;
  await member.send(general, 'Later');

  const { rows: all } = await searchPage(owner, {});
  const cases = [
    [{ query: '« north pier »' }, ['Plan', long, '**north**\u00A0\u2028_pier_', 'North pier']],
    [{ query: '"north, pier" "pier' }, ['north,  pier']],
    [{ query: '"pier north" "north pier"' }, []],
    [{ hasFile: true }, ['Plan']],
    [{ since: start + DAY }, ['Later', 'Plan']],
    [{ since: start + 1, until: start + 2 * DAY }, ['Plan']],
    [{ query: 'north', since: start + 1 }, ['Plan']],
    [{ query: 'pier', authorId: member.id }, ['Plan']],
  ];
  for (const [search, texts] of cases) {
    const onDevice = all.filter((row) => meetsCriteria(row, criteriaOf({ query: '', ...search })));
    expect([textsOf((await searchPage(owner, search)).rows), textsOf(onDevice)]).toEqual([texts, texts]);
  }
  await expect(searchPage(owner, { since: 0.5 })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  await expect(searchPage(owner, {}, [[general, 'end']])).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('pages hold every match once, though times are equal or run backwards and more is written meanwhile', async () => {
  const { server, owner, general } = await startWorkspace();
  const deck = await owner.createChannel('deck');
  const ids = [];
  for (const [time, counts] of [
    [5, [70, 50]],
    [1, [60, 3]],
    [3, [2, 0]],
  ]) {
    server.clockHeldAt = Date.now() + time * DAY;
    ids.push(...(await owner.sendMany(general, counts[0])), ...(await owner.sendMany(deck, counts[1])));
  }

  const pages = [await searchPage(owner, { query: 'sample' })];
  await owner.send(deck, 'Sample, written meanwhile');
  while (pages.at(-1).cursor && pages.length < 10)
    pages.push(await searchPage(owner, { query: 'sample' }, pages.at(-1).cursor));
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.flatMap(({ rows }) => rows.map(({ id }) => id)).sort()).toEqual(ids.sort());
});

test('G9: public channels are searched without joining, private places never, and for an older app neither', async () => {
  const { owner, general } = await startWorkspace();
  const [member, other] = [await owner.invite('Member'), await owner.invite('Other')];
  const [deck, bridge] = [await owner.createChannel('deck'), await owner.createChannel('bridge', true)];
  await owner.send(general, 'Word, joined');
  await owner.send(deck, 'Word, public');
  await owner.send(bridge, 'Word, private');
  await owner.message([other.id], 'Word, direct');

  const found = async (search: object, cursor?: unknown) => textsOf((await searchPage(member, search, cursor)).rows);
  expect((await found({ query: 'word' })).sort()).toEqual(['Word, joined', 'Word, public']);
  expect([await found({ channelId: bridge }), await found({}, [[bridge, 1]])]).toEqual([[], []]);
  expect(await member.search('word')).toEqual(['Word, joined']);
});

test('a date leads to the first message that the channel shows from then on, or else to the last', async () => {
  const { server, owner, general } = await startWorkspace();
  const at = (time: number) =>
    owner.call(`{ messageAtTime(from: { accountId: "${owner.id}" }, channelId: "${general}", time: ${time}) }`);
  expect(await at(0)).toBeNull();

  const start = (server.clockHeldAt = Date.now());
  const [first] = await owner.sendMany(general, 3);
  const reply = (extra = {}) => ({ ...sendAction(general, 'Reply'), threadId: first, ...extra });
  server.clockHeldAt = start + DAY;
  await owner.delete(await owner.send(general, 'Deleted'));
  await owner.apply(Array.from({ length: 1_000 }, () => operation(reply())));
  const shown = reply({ alsoInChannel: true });
  await owner.act(shown);
  server.clockHeldAt = start + 2 * DAY;
  const last = await owner.send(general, 'Last');
  server.clockHeldAt = start + 3 * DAY;
  await owner.act(reply());

  const times = [0, start, start + 1, start + 2 * DAY, start + 3 * DAY, start + 9 * DAY];
  expect(await Promise.all(times.map(at))).toEqual([first, first, shown.messageId, last, last, last]);
});
