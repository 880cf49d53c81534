import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { createInvite } from '@/server/accounts/invites';
import { createWorkspace } from '@/server/accounts/workspaces';
import { openDatabase } from '@/server/db/open';
import { erasePerson } from '@/server/erasure/erase-person';
import { readUser } from '@/server/people/people';
import { updateSearchIndex } from '@/server/search-index/indexer';
import { sendAction, type Api } from '../support/api';
import { startProcess, waypost } from '../support/processes';
import { startWorkspace, type TestServer } from '../support/server';
import { fileOf } from '../support/slack-export';

/** Every row of every table, and every stored file, as text. */
async function everything(db, dataDir: string): Promise<string[]> {
  const lines: string[] = [];
  for (const { name } of await db.introspection.getTables())
    for (const row of (await sql`select * from ${sql.table(name)}`.execute(db)).rows)
      lines.push(`${name} ${JSON.stringify(row)}`);
  for (const folder of ['files', 'uploads'])
    for (const name of readdirSync(join(dataDir, folder), { recursive: true, encoding: 'utf8' })) {
      const path = join(dataDir, folder, name);
      if (statSync(path).isFile()) lines.push(`disk ${readFileSync(path, 'utf8')}`);
    }
  return lines;
}

const placesOf = (lines: string[], words: RegExp) =>
  [...new Set(lines.filter((line) => words.test(line)).map((line) => line.split(' ')[0]))].sort();

const setHold = (owner: Api, on: boolean) => owner.call(`mutation { setRetention(hold: ${on}) }`);

async function applied(api: Api, action: object) {
  expect(await api.act(action)).toMatchObject({ outcome: 'APPLIED', error: null });
}

async function zeldaWrites(server: TestServer, owner: Api, channelId: string) {
  const zelda = await owner.invite('Zelda Quux');
  await owner.call('mutation { setKeepsRecord(on: true) }');
  const guest = await owner.call(
    `mutation { createInvite(role: "guest", channelIds: ["${await owner.createChannel('dock')}"]) { token } }`,
  );
  await server.stranger().signUp(guest.token, 'Guest');
  await zelda.join((await owner.channels()).find(({ name }) => name === 'dock').id);
  await zelda.setSetting('profile.job', 'quux job');
  await applied(zelda, { kind: 'setPicture', dataUrl: 'data:image/png;base64,quux' });
  await zelda.call('mutation { createApiToken(name: "quux token") }');
  const upload = (name: string) => zelda.upload(Buffer.from('quux bytes'), { filename: `quux-${name}.txt` });
  await upload('unattached');
  const root = await zelda.send(channelId, 'quux first', { attachmentIds: [await upload('standing')] });
  await zelda.edit(root, 'quux second');
  await zelda.delete(await zelda.send(channelId, 'quux deleted', { attachmentIds: [await upload('kept')] }));
  await zelda.edit(await zelda.send(channelId, 'quux order', { needsAcknowledgement: true }), 'quux amended');
  await zelda.message([owner.id], 'quux direct');
  await owner.send(channelId, 'A reply', { threadId: root });
  const content = { type: 'forward', version: 1, authorId: zelda.id, writtenAt: 1 };
  await applied(owner, { ...sendAction(channelId, 'From Zelda Quux\n> quux second'), content });
  const order = await owner.send(channelId, 'Ready, @Zelda Quux?', { needsAcknowledgement: true });
  await zelda.call(`mutation { acknowledge(messageId: "${order}") }`);
  const regretted = await owner.send(channelId, 'Regretted');
  for (const messageId of [order, regretted])
    await applied(zelda, {
      kind: 'react',
      channelId,
      messageId,
      emoji: '🦓',
      on: true,
      seenSeq: 0,
      deviceId: randomUUID(),
    });
  await owner.delete(regretted);
  return { zelda, order };
}

test('erasing a person, after a crash too, leaves nothing of theirs in any table or file, and tells devices', async () => {
  const { server, owner, general } = await startWorkspace();
  const { zelda, order } = await zeldaWrites(server, owner, general);
  const erase = (...args: string[]) => waypost(server.location, 'erase-person', ...args);
  const search = async () => {
    const lines = await everything(server.db, server.dataDir);
    // The owner's own words stay.
    return placesOf(
      lines.map((line) => line.replace(/ready, @zelda quux\?/gi, '')),
      /quux|zelda|🦓/i,
    );
  };
  const before = await search();
  expect(before).toEqual([
    'changes',
    'disk',
    'files',
    'kept_deletions',
    'kept_wordings',
    'messages',
    'pictures',
    'sessions',
    'users',
    'wordings',
  ]);
  const addresses = server.db
    .selectFrom('audit_entries')
    .select('person_id')
    .distinct()
    .where('address', 'is not', null);
  expect(await addresses.execute()).toContainEqual({ person_id: zelda.id });
  const { cursor } = await owner.changes();

  await expect(erase(owner.email, '--yes')).rejects.toThrow('last owner');
  await expect(erase(zelda.email)).rejects.toMatchObject({ stdout: expect.stringContaining('Messages: 3. Files: 3') });
  await setHold(owner, true);
  await expect(erase(zelda.email, '--yes')).rejects.toThrow('under a hold');
  await setHold(owner, false);
  expect(await search()).toEqual(before);

  const { services } = server.running;
  const fileStore = Object.assign(Object.create(services.fileStore), {
    remove: () => Promise.reject(new Error('Crash')),
  });
  await expect(erasePerson({ ...services, fileStore }, await readUser(server.db, zelda.id))).rejects.toThrow('Crash');
  await erase(zelda.email, '--yes');

  expect(await search()).toEqual([]);
  expect(await addresses.execute()).toContainEqual({ person_id: owner.id });
  expect(await addresses.execute()).not.toContainEqual({ person_id: zelda.id });
  expect(
    (await owner.call('{ auditLog(kinds: ["personErased", "messageDeleted"]) { entries { personId } } }')).entries,
  ).toEqual([{ personId: zelda.id }]);
  expect((await owner.texts(general)).filter(Boolean).sort()).toEqual(['A reply', 'Ready, @Zelda Quux?']);
  const { rows } = await owner.changes(cursor);
  expect(rows).toContainEqual(expect.objectContaining({ kind: 'removal', of: 'person', id: zelda.id }));
  expect(rows).toContainEqual(expect.objectContaining({ id: order, reactions: [], mentions: [] }));
  expect(rows).toContainEqual(expect.objectContaining({ kind: 'rollCall', messageId: order, userIds: [] }));
  expect(rows.filter(({ deleted }) => deleted)).toHaveLength(4);
  await expect(zelda.changes()).rejects.toMatchObject({ code: 'ACCESS_REVOKED' });
  await owner.invite('Zelda Quux');
});

test('an imported person is erased by id, and importing the chat again does not bring them back', async () => {
  const { server } = await startWorkspace();
  const chat = await fileOf('31/01/2024, 10:00 - Zelda Quux: quux words\n31/01/2024, 10:01 - Ana: Hello\n');
  const bringIn = () => waypost(server.location, 'import', 'whatsapp', chat, '--time-zone', 'UTC', '--channel', 'chat');
  const search = async () => placesOf(await everything(server.db, server.dataDir), /quux/i);
  await bringIn();
  expect(await search()).toContain('import_people');
  const { id } = await server.db
    .selectFrom('users')
    .select('id')
    .where('name', '=', 'Zelda Quux')
    .executeTakeFirstOrThrow();
  await waypost(server.location, 'erase-person', id, '--yes');
  await bringIn();
  expect(await search()).toEqual([]);
});

test('deleting a workspace leaves no row or file of it, touches no other, and its devices are told', async () => {
  const { server, owner, general } = await startWorkspace();
  const { services } = server.running;
  const { zelda } = await zeldaWrites(server, owner, general);
  await owner.sendMany(general, 40);
  const id = (await readUser(server.db, owner.id)).workspace_id;
  const otherId = await createWorkspace(services);
  const other = await server
    .stranger()
    .signUp(await createInvite(services, { workspaceId: otherId, role: 'owner', createdBy: null }), 'Other');
  await other.send(await other.general(), 'Staying', { attachmentIds: [await other.upload(Buffer.from('staying'))] });
  await updateSearchIndex(services);
  const remove = (...flags: string[]) => waypost(server.location, 'delete-workspace', id, ...flags);
  await setHold(owner, true);
  await expect(remove('--yes')).rejects.toThrow('under a hold');
  await setHold(owner, false);
  await expect(remove()).rejects.toMatchObject({ stdout: expect.stringContaining('People: 3.') });
  await server.stop();
  const running = await startProcess(server.location);
  await expect(remove('--yes')).rejects.toThrow(/server is running/);
  await running.kill();

  const db = await openDatabase(server.location);
  const before = await everything(db, server.dataDir);
  await remove('--yes');
  const after = await everything(db, server.dataDir).finally(() => db.destroy());
  await server.start();

  const itsOwn = new RegExp([id, owner.id, zelda.id, general, 'quux'].join('|'), 'i');
  expect(placesOf(before, itsOwn)).toEqual(
    expect.arrayContaining(['audit_entries', 'disk', 'search_blocks', 'workspaces']),
  );
  expect(placesOf(after, itsOwn)).toEqual([]);
  const ofTheOther = (lines: string[]) =>
    lines.filter((line) => line.includes(otherId) || line === 'disk staying').sort();
  expect(ofTheOther(after)).toEqual(ofTheOther(before));
  expect(await other.texts(await other.general())).toEqual(['Staying']);
  await expect(zelda.changes()).rejects.toMatchObject({ code: 'ACCESS_REVOKED' });
  const orphan = server.db.insertInto('commits').values({ workspace_id: id, id: 'orphan', created_at: 0 });
  await expect(orphan.execute()).rejects.toThrow(/foreign key/i);
});
