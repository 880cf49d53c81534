import { spawnSync } from 'node:child_process';
import { chownSync, mkdirSync, readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readUser } from '@/server/people/people';
import { backUp } from '@/server/transfer/backup';
import { exportWorkspace } from '@/server/transfer/export-workspace';
import { timestamp } from '@/server/transfer/folders';
import { restore } from '@/server/transfer/restore';
import { sha256 } from '../support/api';
import { importHistory } from '../support/history';
import { startProcess, waypost } from '../support/processes';
import { startWorkspace } from '../support/server';
import { SERVER } from '../support/server-process';
import { slackExport, zipOf } from '../support/slack-export';
import { newLocation, temporaryFolder } from '../support/storage';

const progress = () => {};

/** A stopped server, whose backup has the first of its two messages. Each has a file. */
async function backedUp() {
  const { server, owner, general } = await startWorkspace();
  const send = async (text: string) => {
    const fileId = await owner.upload(Buffer.from(text));
    await owner.send(general, text, { attachmentIds: [fileId] });
    return fileId;
  };
  const fileId = await send('Before');
  const backup = join(temporaryFolder(), 'backup');
  await backUp(server.location, backup, { progress });
  await send('After');
  await server.stop();

  const expectUnchanged = async () => {
    await server.start();
    expect(await owner.texts(general)).toEqual(['Before', 'After']);
    expect(await owner.fileHashes(general)).toEqual(['Before', 'After'].map((text) => sha256(Buffer.from(text))));
  };
  return { location: server.location, backup, fileId, expectUnchanged };
}

test('G10: a restore that fails while it swaps the data puts everything back', async () => {
  const { location, backup, expectUnchanged } = await backedUp();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  // It is in the way of the last folder that is set aside.
  mkdirSync(join(location.dataDir, `before-restore-${timestamp()}`, 'uploads', 'obstacle'), { recursive: true });
  await expect(restore(location, backup, progress)).rejects.toThrow('nothing was changed');
  vi.useRealTimers();
  await expectUnchanged();
});

test('G10: a damaged database is refused, and a damaged file is named and left out', async () => {
  const { location, backup, fileId, expectUnchanged } = await backedUp();
  truncateSync(join(backup, 'files', fileId), 3);
  const elsewhere = await newLocation();
  expect((await restore(elsewhere, backup, progress)).missingFileIds).toEqual([fileId]);
  expect(readdirSync(join(elsewhere.dataDir, 'files'))).toEqual([]);

  const path = join(backup, 'waypost.db');
  const sqlite = new Sqlite(path);
  const pageSize = sqlite.pragma('page_size', { simple: true });
  const indexPage = sqlite.prepare("select rootpage from sqlite_master where type = 'index' and tbl_name = 'users'");
  const endOfIndex = indexPage.pluck().get() * pageSize;
  sqlite.close();
  const file = await open(path, 'r+');
  await file.write('xxxx', endOfIndex - 8).finally(() => file.close());
  await expect(restore(location, backup, progress)).rejects.toThrow('nothing was changed: Its database is damaged');
  truncateSync(path, statSync(path).size - 1);
  await expect(restore(location, backup, progress)).rejects.toThrow('nothing was changed: Its database is cut short');
  await expectUnchanged();
});

test('G10: a backup names a file that was damaged on the server’s disk, and keeps what is left of it', async () => {
  const { location, fileId } = await backedUp();
  truncateSync(join(location.dataDir, 'files', fileId), 3);
  const backup = join(temporaryFolder(), 'backup');
  await expect(waypost(location, 'backup', backup)).rejects.toThrow(new RegExp(`damaged.*: ${fileId}$`, 'm'));
  expect(statSync(join(backup, 'files', fileId)).size).toBe(3);
});

test('G10: no server or second restore starts during a restore, and no restore takes a server’s files', async () => {
  const { location, backup } = await backedUp();
  const { dataDir, databaseUrl = '' } = location;
  const env = { DATA_DIR: dataDir, DATABASE_URL: databaseUrl, WAYPOST_API_ONLY: '1', PORT: '0' };
  const refusals = [];
  await restore(location, backup, () => {
    for (const args of refusals.length === 0 ? [['serve'], ['restore', backup]] : [])
      refusals.push(spawnSync(process.execPath, [SERVER, ...args], { env, encoding: 'utf8', timeout: 15_000 }).stderr);
  });
  expect(refusals).toEqual([
    expect.stringContaining('A restore or a move is'),
    expect.stringContaining('or a restore'),
  ]);

  await startProcess(location);
  await expect(waypost({ ...(await newLocation()), dataDir }, 'restore', backup)).rejects.toThrow('server is running');
});

test('a restore ends links and tokens, holds back what would leave or be imported, and lets alerts in; an export has no secret', async () => {
  const { server, owner, general } = await startWorkspace();
  const ids = await importHistory(server.running.services, { Absent: null, Twin: null }, [
    { key: 'notes', kind: 'direct', memberKeys: ['Absent', 'Twin'], messages: [{ authorKey: 'Twin', text: 'Old' }] },
  ]);
  const create = (field: string) => owner.call(`mutation { ${field} }`);
  await create(`mergeAccount(userId: "${ids.Twin}", intoId: "${owner.id}")`);
  await create('setWorkspaceName(name: "Harbor")');
  const [link] = await create('createPersonalLinks { token }');
  const hook = await create(`createIncomingWebhook(channelId: "${general}", name: "Monitor") { url }`);
  const { secret } = await create(
    `createOutgoingWebhook(channelId: "${general}", url: "https://receiver.example") { secret }`,
  );
  await create(`createBotToken(botId: "${(await create('createBot(name: "Bot") { id }')).id}", name: "Token")`);
  await create(`previewImport(id: "${await owner.upload(await zipOf(slackExport([])))}", kind: SLACK) { id }`);
  await server.running.services.background.idle();
  await server.db
    .updateTable('import_jobs')
    .set({ state: 'RUNNING', run_id: 'elsewhere', claimed_until: Date.now() + 20_000 })
    .execute();

  const [backup, exported] = ['backup', 'export'].map((name) => join(temporaryFolder(), name));
  const { workspace_id: workspaceId } = await readUser(server.db, owner.id);
  await exportWorkspace({ db: server.db, workspaceId, progress }, server.running.services.fileStore, exported);
  const [workspace, people, channels] = ['workspace.json', 'people.jsonl', 'channels.jsonl'].map((name) =>
    readFileSync(join(exported, name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );
  expect([workspace[0].name, channels.length, readdirSync(join(exported, 'files'))]).toEqual(['Harbor', 2, []]);
  expect(people.map(({ name, email, bot, unclaimed }) => [name, email, bot, unclaimed]).sort()).toEqual([
    ['Absent', null, undefined, true],
    ['Bot', null, true, undefined],
    ['Monitor', null, true, undefined],
    ['Owner', owner.email, undefined, undefined],
  ]);
  expect(JSON.stringify([workspace, people, channels])).not.toMatch(new RegExp(`scrypt|${secret.slice(0, 6)}`));

  await backUp(server.location, backup, { progress });
  await server.stop();
  await restore(server.location, backup, progress);
  await server.start();
  await owner.signIn(owner.email);
  const { data } = await owner.post(
    `{ claimLink(token: "${link.token}") { name } bots { tokens { id } } outgoingWebhooks { state } imports { state } }`,
  );
  expect(data).toEqual({
    claimLink: null,
    bots: [{ tokens: [] }],
    outgoingWebhooks: [{ state: 'PAUSED' }],
    imports: [{ state: 'STOPPED' }],
  });
  await owner.request(new URL(hook.url).pathname, { method: 'POST', body: '{"text":"Alert"}' });
  expect(await owner.texts(general)).toEqual(['Alert']);
});

test.runIf(process.getuid?.() === 0)('a restore by root leaves the data to the user who had it', async () => {
  const { location, backup, fileId } = await backedUp();
  const files = join(location.dataDir, 'files');
  chownSync(files, 1234, 1234);
  await restore(location, backup, progress);
  const paths = [files, join(files, fileId), ...(location.databaseUrl ? [] : [join(location.dataDir, 'waypost.db')])];
  for (const path of paths) expect(statSync(path).uid).toBe(1234);
});
