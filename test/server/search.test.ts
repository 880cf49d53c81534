import { expect, test } from 'vitest';
import { migrations } from '@/server/db/migrate';
import { closingAfter, openDatabase } from '@/server/db/open';
import { insertRows } from '@/server/db/insert-rows';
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
