import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waypost } from '../support/processes';
import { startWorkspace } from '../support/server';
import { SERVER } from '../support/server-process';
import { temporaryFolder } from '../support/storage';

test('a bad variable or a port in use gets one clear line', async () => {
  const { server } = await startWorkspace();
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'file'), '');
  const cases = [
    [{ PORT: 'eighty' }, 'PORT must be a number'],
    [{ PORT: String(server.running.port) }, 'already in use'],
    [{ PUBLIC_URL: 'chat.example.org' }, 'PUBLIC_URL must be'],
    [{ DATA_DIR: join(folder, 'file') }, 'DATA_DIR'],
  ] as const;
  for (const [variables, words] of cases) {
    const env = { PORT: '0', DATA_DIR: join(folder, 'other'), WAYPOST_API_ONLY: '1', ...variables };
    const { status, stderr } = spawnSync(process.execPath, [SERVER], { env, encoding: 'utf8', timeout: 20_000 });
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(words)]]);
  }
});

test('G10: backup and restore say what is wrong with the folder that they are given', async () => {
  const { server, owner, general } = await startWorkspace();
  const run = (...args: string[]) => waypost(server.location, ...args);
  const folder = temporaryFolder();
  const backup = join(folder, 'backup');
  await owner.send(general, 'Before', { attachmentIds: [await owner.upload(Buffer.from('bytes'))] });
  await run('backup', backup);
  await server.stop();

  await expect(run('restore', folder)).rejects.toThrow('not a Waypost backup');
  writeFileSync(join(folder, 'waypost.db'), '');
  await expect(run('restore', folder)).rejects.toThrow('nothing was changed: It holds no workspace');
  await expect(run('backup', join(folder, 'waypost.db', 'below'))).rejects.toThrow('Cannot back up to');
  rmSync(join(backup, 'files'), { recursive: true });
  await expect(run('restore', backup)).rejects.toThrow('The backup lacks these files');
});
