import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { migrations } from '@/server/db/migrate';
import { openDatabase } from '@/server/db/open';
import { waypost } from '../support/processes';
import { startWorkspace } from '../support/server';
import { SERVER } from '../support/server-process';
import { fileOf, post, slackExport, zipOf } from '../support/slack-export';
import { temporaryFolder } from '../support/storage';

test('a Slack import that is killed beside a server is finished by the next, with nothing doubled', async () => {
  const { server, owner, general } = await startWorkspace();
  const texts = Array.from({ length: 3_000 }, (_, index) => `Sample ${index}`);
  const path = await fileOf(await zipOf(slackExport(texts.map((text, index) => post(index, text)))));
  const child = spawn(process.execPath, [SERVER, 'import', 'slack', path], { env: { DATA_DIR: server.dataDir } });
  child.stderr.on('data', (lines) => /Importing: [1-9]/.test(lines) && child.kill('SIGKILL'));
  expect(await once(child, 'close')).toEqual([null, 'SIGKILL']);
  await owner.send(general, 'Meanwhile');

  const { stdout } = await waypost(server.location, 'import', 'slack', path);
  expect(stdout).toMatch(/[1-9]\d* +#deck\n.*\d +Messages imported before/s);
  const stored = await server.db
    .selectFrom('messages')
    .select('text')
    .where('imported', '=', 1)
    .orderBy('position')
    .execute();
  expect(stored.map(({ text }) => text)).toEqual(texts);
  const deck = (await owner.channels()).find(({ name }) => name === 'deck').id;
  await owner.join(deck);
  await owner.send(deck, 'Open again');
});

test('a chat comes in once its flags leave nothing to guess', async () => {
  const { server, owner } = await startWorkspace();
  const path = await fileOf(
    '03/04/2024, 09:30 - Skipper: Ahoy\n03/04/2024, 09:31 - Ben: Aye\n03/04/2024, 09:32 - Ben added Cy\n',
  );
  const run = (...flags) => waypost(server.location, 'import', 'whatsapp', path, ...flags);
  await expect(run()).rejects.toThrow(/dmy +from 2024-04-03 09:30.*mdy +from 2024-03-04.*--time-zone/s);
  const flags = ['--date-order=dmy', '--time-zone=Europe/Oslo', '--channel=Crew', `--match=Skipper=${owner.email}`];
  expect((await run(...flags)).stdout).toMatch(
    /Skipper \(1\): Owner\n.*Ben \(1\): a new account.*#Crew \(private\).*Skipped/s,
  );
  const crew = (await owner.channels()).find(({ name }) => name === 'Crew').id;
  expect(await owner.messages(crew)).toMatchObject([{ text: 'Ahoy', author: { id: owner.id } }, { text: 'Aye' }]);
});

test('an import leaves the database of an older release alone', async () => {
  const location = { dataDir: temporaryFolder() };
  await (await openDatabase(location, Object.fromEntries(Object.entries(migrations).slice(0, 7)))).destroy();
  await expect(waypost(location, 'import', 'slack', location.dataDir)).rejects.toThrow('format of an older release');
  const sqlite = new Sqlite(join(location.dataDir, 'waypost.db'));
  expect(sqlite.prepare('select * from kysely_migration').all()).toHaveLength(7);
  sqlite.close();
});
