import { spawnSync } from 'node:child_process';
import { chownSync, mkdirSync, readdirSync, statSync, truncateSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backUp } from '@/server/transfer/backup';
import { timestamp } from '@/server/transfer/folders';
import { restore } from '@/server/transfer/restore';
import { sha256 } from '../support/api';
import { startProcess, waypost } from '../support/processes';
import { startWorkspace } from '../support/server';
import { SERVER } from '../support/server-process';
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

test.runIf(process.getuid?.() === 0)('a restore by root leaves the data to the user who had it', async () => {
  const { location, backup, fileId } = await backedUp();
  const files = join(location.dataDir, 'files');
  chownSync(files, 1234, 1234);
  await restore(location, backup, progress);
  const paths = [files, join(files, fileId), ...(location.databaseUrl ? [] : [join(location.dataDir, 'waypost.db')])];
  for (const path of paths) expect(statSync(path).uid).toBe(1234);
});
