import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { migrations, readAppliedMigrations } from '@/server/db/migrate';
import { closingAfter, openDatabase, reachDatabase } from '@/server/db/open';
import { sendAction, sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { importHistory } from '../support/history';
import { carry, registerSealer } from '../support/parcels';
import { startProcess, waypost } from '../support/processes';
import { startWorkspace, TestServer } from '../support/server';
import { newLocation, temporaryFolder } from '../support/storage';

test('after a move from SQLite a device carries on from its cursor, signed in, and repeats nothing', async () => {
  const postgres = await newLocation();
  const sqlite = { dataDir: postgres.dataDir };
  const server = await new TestServer(sqlite).start();
  const owner = await server.stranger().signUp(server.running.ownerInvite!, 'Owner');
  const general = await owner.general();
  await owner.send(general, 'File 👍', { attachmentIds: [await owner.upload(Buffer.from('bytes'))] });
  const device = await openDevice(server, owner);
  await device.goOffline();
  await device.tab.send(general, 'Waiting');
  await owner.sendMany(await owner.createChannel('long'), 1_200);
  const deck = await owner.createChannel('deck');
  await owner.send(deck, '@Owner', { threadId: await owner.send(deck, 'Root') });
  const { Twin } = await importHistory(server.running.services, { Twin: null }, [
    { key: 'history', memberKeys: ['Twin'], messages: [{ authorKey: 'Twin', text: 'Imported' }] },
  ]);
  await owner.call(`mutation { mergeAccount(userId: "${Twin}", intoId: "${owner.id}") createBot(name: "Bot") { id }
    createIncomingWebhook(channelId: "${deck}", name: "Monitor") { id }
    createOutgoingWebhook(channelId: "${deck}", url: "https://receiver.example") { id } }`);
  const integrations = async () =>
    (await owner.post('{ bots { id } incomingWebhooks { id } outgoingWebhooks { id state } }')).data;
  const connected = await integrations();
  const { cursor } = await owner.changes();
  await owner.act({ ...sendAction(general, 'Missed'), content: { type: 'position', version: 1 } });
  const feed = await owner.changes();
  const parcel = await (await registerSealer(await owner.again()))();

  await expect(waypost(postgres, 'move-to-postgres')).rejects.toThrow('The server is running');
  await server.stop();
  const taken = await startWorkspace();
  await taken.server.stop();
  await expect(waypost({ ...taken.server.location, ...sqlite }, 'move-to-postgres')).rejects.toThrow(
    'holds accounts already',
  );
  expect((await waypost(postgres, 'move-to-postgres')).stderr).toMatch(/Rows: 50% of \d+\n.*Rows: 100%/s);
  await expect(waypost(sqlite, 'serve')).rejects.toThrow('is in PostgreSQL');

  server.location = postgres;
  await server.start();
  expect((await owner.changes()).rows.filter(({ kind }) => kind === 'message')).toEqual(
    feed.rows.filter(({ kind }) => kind === 'message'),
  );
  expect((await owner.changes(cursor)).rows.findLast(({ kind }) => kind === 'message').content).toEqual({
    type: 'position',
    version: 1,
  });
  expect([await owner.search('Imported'), await integrations()]).toEqual([['Imported'], connected]);
  expect(await carry(server, parcel)).toMatchObject({ results: [] });
  await device.goOnline();
  await expect.poll(() => device.tab.texts(general)).toEqual(['File 👍', 'Missed', 'Waiting']);
  await device.tab.drained();
  expect(await owner.texts(general)).toEqual(['File 👍', 'Missed', 'Waiting']);
  expect(await owner.fileHashes(general)).toEqual([sha256(Buffer.from('bytes'))]);
  expect(device.link.requests.filter(({ name }) => name === 'Snapshot')).toHaveLength(1);
});

test('G11: a move that is refused leaves an older database in its format', async () => {
  const { server } = await startWorkspace();
  await server.stop();
  const sqlite = { dataDir: temporaryFolder() };
  const firstRelease = { '0001-initial': migrations['0001-initial']! };
  await (await openDatabase(sqlite, firstRelease)).destroy();
  await expect(waypost({ ...server.location, ...sqlite }, 'move-to-postgres')).rejects.toThrow('holds accounts');
  expect(await closingAfter(reachDatabase(sqlite), readAppliedMigrations)).toEqual(firstRelease);
});

test('a database that cannot hold any text, or cannot be reached, is refused in one line without its password', async () => {
  const latin = await newLocation("template template0 encoding 'LATIN1' locale_provider libc locale 'C'");
  await expect(openDatabase(latin)).rejects.toThrow('must be UTF8');
  const absent = Object.assign(new URL(latin.databaseUrl!), { password: 'hush', pathname: '/absent' });
  await expect(waypost({ ...latin, databaseUrl: absent.href })).rejects.toMatchObject({
    stderr: 'Cannot open the database at DATABASE_URL: database "absent" does not exist\n',
  });
});

test('a command that needs data says that a database is empty, and leaves it so', async () => {
  const empty = await newLocation('template template0');
  for (const command of [['invite'], ['backup', join(temporaryFolder(), 'backup')]]) {
    await expect(waypost(empty, ...command)).rejects.toMatchObject({
      stderr: 'There is no Waypost database at DATABASE_URL.\n',
    });
  }
  expect(await closingAfter(reachDatabase(empty), (db) => db.introspection.getTables())).toEqual([]);
});

test('a server warns of a folder without its files, and that folder is not served without DATABASE_URL', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.send(general, 'File', { attachmentIds: [await owner.upload(Buffer.from('bytes'))] });
  const dataDir = temporaryFolder();
  const second = await startProcess({ ...server.location, dataDir });
  await expect.poll(() => second.errors).toContain('the files of this database are not in DATA_DIR');
  await expect(waypost({ dataDir }, 'create-workspace')).rejects.toThrow('Set DATABASE_URL');
});

test('a backup that is interrupted leaves nothing behind', async () => {
  const { server } = await startWorkspace();
  const folder = temporaryFolder();
  await server.db.transaction().execute(async (db) => {
    // Holds the backup up, part of the way through.
    await sql`lock table messages`.execute(db);
    const backup = waypost(server.location, 'backup', join(folder, 'backup'));
    await expect.poll(() => readdirSync(folder, { recursive: true }).join()).toContain('waypost.db');
    backup.child.kill('SIGINT');
    await expect(backup).rejects.toThrow('Stopped before the end');
  });
  expect(readdirSync(folder)).toEqual([]);
});
