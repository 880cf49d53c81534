import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../test/support/api';
import { isChunk } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';
import type { Screen } from './support/screen';
import { closeAllTabs, expectSyncTags } from './support/worker';

const MIB = 1024 ** 2;

/** On disk, since Playwright hands a large buffer to the page very slowly. */
function binary(folder: string, size: number) {
  const sample = { path: join(folder, `${size}.bin`), buffer: randomBytes(size) };
  writeFileSync(sample.path, sample.buffer);
  return sample;
}

const isSaved = ({ page }: Screen) =>
  expect(page.getByRole('progressbar').locator('../../..')).not.toContainText('Saving on this device');

test('G8: a file cut five times, with a reload and two restarts, resumes and arrives whole', async ({
  folder,
  server,
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { persistent: true });
  await device.installed();
  const { link } = device;
  const sample = binary(folder, 45 * MIB);
  let screen: Screen = device;
  let lostInFlight = 0;

  const interruptions = [
    async () => {},
    () => screen.page.reload(),
    async () => (screen = await device.restartBrowser()),
    () => server.kill().then(() => server.start()),
    async () => {},
  ];
  for (const [index, interrupt] of interruptions.entries()) {
    link.restore();
    const held = link.holdChunksAfter(2 * MIB);
    if (index === 0) await device.sendFiles(sample.path);
    else await screen.tellOnline();
    await held.reached;
    const percent = async () => Number(await screen.page.getByRole('progressbar').getAttribute('aria-valuenow'));
    await expect.poll(percent).toBeGreaterThanOrEqual(4 * (index + 1));
    await isSaved(screen);

    lostInFlight += link.openRequests.reduce((sum, { bytes }) => sum + bytes, 0);
    link.cut();
    await interrupt();
    await screen.expectOffline();
    await expect.poll(percent).toBeGreaterThanOrEqual(4 * (index + 1));
  }

  link.restore();
  await screen.tellOnline();
  await expect.poll(() => owner.fileHashes(general), { timeout: 40_000 }).toEqual([sha256(sample.buffer)]);
  expect(link.uploadedBytes()).toBeLessThanOrEqual(sample.buffer.length + lostInFlight);
});

test('G8: an upload ends with every tab closed', async ({ folder, owner, general, open }) => {
  const device = await open(owner, { persistent: true });
  await device.installed();
  await device.context.setOffline(true);
  await device.expectOffline();
  const sample = binary(folder, 5 * MIB);
  await device.sendFiles(sample.path);
  await isSaved(device);
  await expectSyncTags(device, ['sync-uploads']);
  await closeAllTabs(device);

  await device.context.setOffline(false);
  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(sample.buffer)]);
});

test('progress gives bytes, speed and time left, a pause survives a reload, and a full disk is explained', async ({
  folder,
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { serviceWorkers: 'block' });
  const sample = binary(folder, 12 * MIB);
  device.link.limitBandwidth(4_000_000);
  // The rest is held, so that the upload cannot end before it is paused.
  device.link.holdChunksAfter(3 * MIB);
  await device.sendFiles(sample.path);
  await expect(device.id('attachment')).toContainText(/[\d.]+ [kM]B of 12.6 MB · [\d.]+\s[kM]B\/s · \d+\ss\sleft/);
  await isSaved(device);
  await device.button('Pause upload').click();
  await expect(device.id('attachment')).toContainText('Paused');

  device.link.restore();
  await device.page.reload();
  await expect(device.page.getByText('Upload paused')).toBeVisible();
  device.link.on(isChunk, { answer: { status: 507, headers: { 'tus-resumable': '1.0.0' } } });
  await device.button('Resume upload').click();
  await expect(device.id('attachment')).toContainText('The server’s disk is full. Next try in');
  device.link.restore();
  await (await device.openOutbox()).getByRole('button', { name: 'Sync now' }).click();
  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(sample.buffer)]);
});

test('leaving a channel waits for a paused upload, which the outbox can resume', async ({ folder, owner, open }) => {
  const channelId = await owner.createChannel('survey');
  const member = await owner.invite('Member');
  await member.join(channelId);
  const device = await open(member, { serviceWorkers: 'block' });
  const sample = binary(folder, 1000);
  await device.page.getByRole('link', { name: 'survey' }).click();
  await device.expectHeading('survey');
  const upload = device.link.hold(isChunk, 'before');
  await device.sendFiles(sample.path);
  await device.button('Pause upload').click();
  await device.menu('Channel options', 'Leave channel');
  await expect(device.page.getByText('What you have yet to send there goes first.')).toBeVisible();
  await device.button('Leave').click();
  await device.expectHeading('general');

  const outbox = await device.openOutbox();
  await expect(outbox).toContainText('Waiting for files that you sent there first.');
  upload.release();
  await outbox.getByRole('button', { name: 'Resume upload' }).click();
  await expect.poll(() => owner.fileHashes(channelId)).toEqual([sha256(sample.buffer)]);
  await expect.poll(() => device.link.actions().map(({ kind }) => kind)).toContain('leaveChannel');
});

test('a file too large for the quota says so, and after a reload goes on once it is chosen again', async ({
  folder,
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { serviceWorkers: 'block' });
  await device.page.evaluate(() => (navigator.storage.estimate = async () => ({ quota: 1e6, usage: 0 })));
  const sample = binary(folder, 9 * MIB);
  const chunks = device.link.holdChunksAfter(3 * MIB);
  await device.sendFiles(sample.path);
  await expect(device.id('attachment')).toContainText(/ MB of 9.4 MB.*no room for it on this device/);

  const warnings: string[] = [];
  device.page.on('dialog', (dialog) => (warnings.push(dialog.type()), dialog.accept()));
  await device.page.reload();
  await expect(device.id('attachment')).toContainText('Choose it again');
  await expect(device.page.getByTitle('Open the outbox')).toContainText('1 to review');
  chunks.release();
  await device.id('attachment').locator('input').setInputFiles(sample.path);
  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(sample.buffer)]);
  expect(warnings).toEqual(['beforeunload']);
});

test('on plain HTTP a file is attached offline and arrives, and data saver holds a large one for a tap', async ({
  folder,
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { host: 'waypost.test', path: '/settings' });
  await device.setting('device.dataSaver').click();
  await device.channelLink('general').click();
  await device.goOffline();
  const [large, small] = [binary(folder, 2 * MIB), binary(folder, 100)];
  await device.sendFiles(large.path);
  await device.sendFiles(small.path);
  await device.goOnline();

  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(small.buffer)]);
  await expect(device.page.getByText('Held by data saver')).toBeVisible();
  await device.button('Resume upload').click();
  await expect.poll(() => owner.fileHashes(general)).toEqual([small, large].map(({ buffer }) => sha256(buffer)));
});

test.describe('with a limit of 1,000 bytes', () => {
  test.use({ serverEnv: { MAX_FILE_BYTES: '1000' } });

  test('files come by drop and paste and stay in the composer, and one over the limit is refused', async ({
    folder,
    owner,
    general,
    open,
  }) => {
    const device = await open(owner);
    await device.id('attach-input').setInputFiles(binary(folder, 2000).path);
    await expect(device.page.getByText('It is 2 kB, and the limit is 1 kB.')).toBeVisible();

    await device.input.evaluate((input) => {
      const holding = (name: string) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([name], name));
        return transfer;
      };
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer: holding('dropped'), bubbles: true }));
      for (const name of ['pasted', 'unwanted'])
        input.dispatchEvent(new ClipboardEvent('paste', { clipboardData: holding(name), bubbles: true }));
    });
    await device.button('Remove unwanted').click();
    await device.input.fill('Two files');
    await expect(device.button('Remove unwanted')).toBeHidden();
    // The page objects to being left for as long as it holds the only copy of a file.
    const mayLeave = () => device.page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
    await expect.poll(mayLeave).toBe(true);
    await device.page.reload();
    await device.id('send-button').click();
    await expect
      .poll(() => owner.messages(general))
      .toMatchObject([{ text: 'Two files', attachments: [{ name: 'dropped' }, { name: 'pasted' }] }]);
  });
});
