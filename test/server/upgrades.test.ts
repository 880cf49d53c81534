import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { buildSchema, findBreakingChanges, printSchema } from 'graphql';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { migrations } from '@/server/db/migrate';
import { closingAfter, openDatabase } from '@/server/db/open';
import { connectSqlite } from '@/server/db/sqlite';
import { copyTables, listTables } from '@/server/transfer/tables';
import { operation, sendAction } from '../support/api';
import { importHistory } from '../support/history';
import { startWorkspace, TestServer } from '../support/server';
import { newLocation } from '../support/storage';

const RELEASED = 'test/released';

test('G11: the schema breaks nothing that was released', async () => {
  const current = buildSchema(readFileSync('graphql/schema.graphql', 'utf8'));
  expect(findBreakingChanges(buildSchema(readFileSync(`${RELEASED}/schema.graphql`, 'utf8')), current)).toEqual([]);
  // Reached only by a compatible change. `npm test -- unit -u` then records it as released too.
  await expect(printSchema(current)).toMatchFileSnapshot(`../../${RELEASED}/schema.graphql`);
});

test('G11: released migrations stay as they are', () => {
  const folder = 'src/server/db/migrations';
  const hashes = readdirSync(folder).map(
    (name) =>
      `${createHash('sha256')
        .update(readFileSync(`${folder}/${name}`, 'utf8').replace(/\s/g, ''))
        .digest('hex')} ${name}`,
  );
  expect(hashes).toEqual(readFileSync(`${RELEASED}/migrations.txt`, 'utf8').trim().split('\n'));
});

test('G11: a failed migration leaves the data as it was, and data from a newer release is refused, not wiped', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.send(general, 'Kept');
  await server.stop();
  const open = (known) => openDatabase(server.location, { ...migrations, ...known });
  const run = (...statements: string[]) => ({
    up: async (db) => {
      for (const statement of statements) await sql.raw(statement).execute(db);
    },
  });

  await expect(
    open({ '9998-fine': run('drop table pictures'), '9999-broken': run('delete from messages', 'nonsense') }),
  ).rejects.toThrow('9999-broken failed, and the data is as it was');
  await server.start();
  await owner.act({ kind: 'setPicture', dataUrl: null });
  expect([await owner.texts(general), server.logged]).toEqual([['Kept'], []]);

  await server.stop();
  const newer = { '9999-newer': run('create table later (id text)') };
  await (await open(newer)).destroy();
  await expect(server.start()).rejects.toThrow('written by a newer release');
  const db = await open(newer);
  expect(await db.selectFrom('messages').select('text').execute()).toEqual([{ text: 'Kept' }]);
  await db.destroy();
});

test('G5, G11: no migration runs under a server of the release before', async () => {
  const { server, owner, general } = await startWorkspace();
  const newer = { ...migrations, '9999-newer': { up: (db) => sql`drop table changes`.execute(db) } };
  await expect(openDatabase(server.location, newer)).rejects.toThrow('Stop every server first');
  await (await openDatabase(server.location)).destroy();
  await owner.send(general, 'Still served');
  expect(JSON.stringify(await owner.changes())).toContain('Still served');
});

test('G11: an app that has stored imported messages without their fields is made to take those channels anew, and no others', async () => {
  const { server, owner } = await startWorkspace();
  const { history } = await importHistory(server.running.services, { owner: owner.id }, [
    { key: 'history', memberKeys: ['owner'], messages: [{ authorKey: 'owner', text: 'Imported' }] },
  ]);
  const { cursor } = await owner.changes();
  const renewedAfter = async (fields: boolean) => {
    const missed = `{ kinds: ["pin"], fields: ${fields}, after: 0, upTo: ${cursor} }`;
    await owner.call(`{ missedRows(from: { accountId: "${owner.id}" }, missed: ${missed}) { cursor } }`);
    return (await owner.changes(cursor)).rows.map(({ kind, id }) => [kind, id]);
  };
  expect([await renewedAfter(false), await renewedAfter(true)]).toEqual([[], [['membership', history]]]);
});

test('G2, G11: format 2 keeps its feed and its results when messages leave the table of changes', async () => {
  const { account, writtenAt } = JSON.parse(readFileSync(`${RELEASED}/format-2/device.json`, 'utf8'));
  const sqlite = new Sqlite(':memory:').exec(readFileSync(`${RELEASED}/format-2/server.sql`, 'utf8')).exec(`
    update messages set text = '"operationId":"only a text"';
    update changes set data = json_set(data, '$.text', '"operationId":"only a text"') where kind = 'message';
    update changes set data = json_set(data, '$.operationId', 'sample') where seq = 7;
    insert into operations select workspace_id, id, 'sample', 'APPLIED', 7, null from users`);
  const feed = sqlite.prepare('select data from changes where seq <= 8 order by seq').pluck().all().map(JSON.parse);
  const format2 = Object.fromEntries(Object.entries(migrations).slice(0, 2));
  const server = new TestServer(await newLocation());
  await closingAfter(connectSqlite(sqlite, format2), (from) =>
    closingAfter(openDatabase(server.location, format2), async (to) =>
      copyTables({ from, to, tables: await listTables(from), progress() {} }),
    ),
  );

  server.clockOffset = writtenAt - Date.now();
  const owner = Object.assign((await server.start()).stranger(), account);
  expect((await owner.changes()).rows.filter(({ seq }) => seq <= 8)).toEqual(feed);
  const general = await owner.general();
  const [repeat] = await owner.apply([operation(sendAction(general, 'Again'), { id: 'sample' })]);
  expect([repeat.seq, (await owner.texts(general)).length]).toEqual([7, 2]);
});
