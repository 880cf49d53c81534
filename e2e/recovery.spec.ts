import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { sha256 } from '../test/support/api';
import { isBatch } from '../test/support/fault-proxy';
import { SERVER } from '../test/support/server-process';
import { expect, test, testWithOwnServer, type Device } from './support/fixtures';

async function exported(device: Device, button: string) {
  const [download] = await Promise.all([device.page.waitForEvent('download'), device.button(button).click()]);
  return readFileSync(await download.path(), 'utf8');
}

testWithOwnServer(
  'G10: after a backup while serving and a restore, a device signs in again and its later messages come back',
  async ({ folder, server, owner, general, open }) => {
    const waypost = (...args: string[]) =>
      promisify(execFile)(process.execPath, [SERVER, ...args], { env: { DATA_DIR: server.dataDir } });
    const backup = join(folder, 'backup');
    await owner.send(general, 'Before', { attachmentIds: [await owner.upload(Buffer.from('bytes'))] });
    const device = await open(owner);
    await waypost('backup', backup);

    await device.send('After');
    await device.expectInSync();
    await device.edit('After', 'After, edited');
    await device.expectInSync();
    const latecomer = await open(await owner.invite('Latecomer'));
    await latecomer.goOffline();
    await latecomer.send('Never sent');

    await server.kill();
    expect((await waypost('restore', backup)).stdout).toContain('changes of access since the backup are undone');
    await server.start();
    await device.tellOnline();

    await device.button('Sign in').click();
    await device.signIn(owner.email);
    await owner.signIn(owner.email);
    await expect.poll(() => owner.texts(general)).toEqual(['Before', 'After, edited']);
    expect(await owner.fileHashes(general)).toEqual([sha256(Buffer.from('bytes'))]);

    // Their account is gone with the restore, but not their words.
    await latecomer.goOnline();
    await expect(latecomer.page.getByText('Your sign-in has ended')).toBeVisible();
    await latecomer.openSettings();
    await latecomer.button('Open diagnostics').click();
    expect(await exported(latecomer, 'Export unsent text')).toBe('[general]\nNever sent\n');
    await latecomer.page.goto(`${latecomer.url}/join/${await owner.inviteToken()}`);
    await expect(latecomer.page.getByLabel('Unsent text')).toHaveValue('[general]\nNever sent\n');
  },
);

test('G11: an app too old for the server is told so and keeps its outbox, and diagnostics show, resync and export', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'History');
  const device = await open(owner);
  device.link.on(isBatch, { answer: { status: 503, headers: { 'retry-after': '600' } } }, 1);
  await device.send('Confidential');
  await device.expectOffline();
  await device.page.route('**/graphql', (route) =>
    route.continue({
      postData: route
        .request()
        .postData()!
        .replace(/"protocol":\d+/, '"protocol":0'),
    }),
  );
  await device.page.reload();
  await expect(device.page.getByText('This app is too old for the server')).toBeVisible();
  await device.expectPending(1);

  await device.page.unroute('**/graphql');
  await device.page.goto(`${device.url}/settings/diagnostics`);
  await expect(device.page.getByRole('definition')).toHaveText([
    'Connected',
    /\d:\d\d/,
    '1 waiting, 0 to review',
    '1 failed, 0 refused',
    '0 open, 0 in all',
    /B$/,
    /B of /,
  ]);
  await device.button('Check and repair').click();
  await expect(device.page.getByText('Nothing needed repair')).toBeVisible();
  await device.button('Resync from the server').click();
  await expect(device.page.getByText('Resync on request')).toBeVisible();
  await expect.poll(() => device.link.requests.filter(({ name }) => name === 'Snapshot')).toHaveLength(2);

  const log = await exported(device, 'Export the log');
  expect(log).toMatch(/server_error batch of 1.*link outdated.*resync/s);
  expect(log).not.toMatch(new RegExp(`Confidential|${owner.cookie.split('=')[1]}`));
  await device.channelLink('general').click();
  await device.expectTexts(['History', 'Confidential']);
});
