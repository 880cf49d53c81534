import { sha256 } from '../test/support/api';
import { isChunk } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';
import { binary, MIB, samplePhoto } from './support/samples';
import type { Screen } from './support/screen';

test('G8: a file that is cut off by a reload and by a restart of the browser resumes and arrives whole @whole', async ({
  folder,
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true, persistent: true });
  const { link } = device;
  const sample = binary(folder, 14 * MIB);
  let screen: Screen = device;
  let lostInFlight = 0;

  const interruptions = [
    () => screen.page.reload(),
    async () => (screen = await device.restartBrowser().then(() => device.newTab())),
  ];
  for (const [index, interrupt] of interruptions.entries()) {
    link.restore();
    const held = link.holdChunksAfter(2 * MIB);
    if (index === 0) await device.sendFiles(sample.path);
    else await screen.tellOnline();
    await held.reached;
    const percent = async () => Number(await screen.page.getByRole('progressbar').getAttribute('aria-valuenow'));
    await expect.poll(percent).toBeGreaterThanOrEqual(14 * (index + 1));
    await screen.expectFileSaved();

    lostInFlight += link.openRequests.reduce((sum, { bytes }) => sum + bytes, 0);
    link.cut();
    await interrupt();
    await screen.expectOffline();
    await expect.poll(percent).toBeGreaterThanOrEqual(14 * (index + 1));
  }

  link.restore();
  await screen.tellOnline();
  await expect.poll(() => owner.fileHashes(general), { timeout: 40_000 }).toEqual([sha256(sample.buffer)]);
  expect(link.uploadedBytes()).toBeLessThanOrEqual(sample.buffer.length + lostInFlight);
});

test('progress gives bytes, speed and time left, a pause survives a reload, and a full disk is explained @whole', async ({
  folder,
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  const sample = binary(folder, 4 * MIB);
  device.link.limitBandwidth(4_000_000);
  // The rest is held, so that the upload cannot end before it is paused.
  device.link.holdChunksAfter(MIB);
  await device.sendFiles(sample.path);
  await expect(device.id('attachment')).toContainText(/[\d.]+ [kM]B of 4.2 MB · [\d.]+\s[kM]B\/s · \d+\ss\sleft/);
  await device.expectFileSaved();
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

test('G13: a reader has a report’s words while its photos wait behind one bar, and hears of one that is cancelled', async ({
  owner,
  member,
  general,
  open,
}) => {
  const [sender, reader] = await Promise.all([open(owner), open(member)]);
  const photo = await samplePhoto(sender.page);
  const held = sender.link.hold(isChunk, 'before');
  await sender.input.fill('Report');
  await sender.menu('Add to message', 'Ask for acknowledgement');
  await sender.sendFiles(...['bow', 'stern', 'deck'].map((name) => ({ ...photo, name: `${name}.jpg` })));
  await expect(reader.message('Report').getByRole('button', { name: /which is on its way/ })).toHaveCount(3);
  await expect(sender.id('status-pending')).toHaveAccessibleName(/its files are still on their way/);
  await expect(sender.page.getByRole('progressbar')).toHaveCount(1);
  await sender.expectPending(1);
  await expect(reader.message('Report')).toContainText('has yet to arrive');
  await sender.button('Pause upload').click();

  const outbox = await sender.openOutbox();
  await expect(outbox.getByRole('button', { name: 'Resume upload' })).toHaveCount(3);
  await outbox.getByRole('button', { name: 'Cancel upload' }).first().click();
  await expect(outbox.getByRole('alert')).toContainText(/Readers will not get .*bow/);
  await outbox.getByRole('button', { name: 'Keep', exact: true }).click();
  await expect(outbox.getByRole('button', { name: 'Resume upload' })).toHaveCount(3);
  await outbox.getByRole('button', { name: 'Cancel upload' }).first().click();
  await outbox.getByRole('button', { name: 'Do not send' }).click();
  await expect(reader.message('Report')).toContainText(/bow.*Cancelled/);
  held.release();
  await outbox.getByRole('button', { name: 'Retry' }).click();
  await sender.expectPending(0);
  await expect(reader.page.getByRole('button', { name: /which is on its way/ })).toHaveCount(0);
  expect(await owner.fileHashes(general)).toHaveLength(2);
  await expect(reader.message('Report')).toContainText('A file of this order was cancelled.');
  await sender.page.keyboard.press('Escape');
  await sender.button('0 of 1 acknowledged').click();
  await expect(sender.dialog).toContainText('was cancelled. People may have acknowledged without it.');
});

test('leaving a channel waits for a paused upload, which the outbox can resume @quick', async ({
  folder,
  owner,
  open,
}) => {
  const channelId = await owner.createChannel('survey');
  const member = await owner.invite('Member');
  await member.join(channelId);
  const device = await open(member);
  const sample = binary(folder, 1000);
  await device.page.getByRole('link', { name: 'survey' }).click();
  await device.expectHeading('survey');
  const upload = device.link.hold(isChunk, 'before');
  await device.sendFiles(sample.path);
  await device.button('Pause upload').click();
  await device.menu('Channel options', 'Leave channel');
  await expect(device.page.getByText('Messages that are waiting to be sent there go first.')).toBeVisible();
  await device.button('Leave').click();
  await device.expectHeading('general');

  const outbox = await device.openOutbox();
  await expect(outbox).toContainText('Waiting for files that you sent there first.');
  await outbox.getByRole('button', { name: 'Resume upload' }).click();
  await expect(outbox.getByRole('button', { name: 'Pause upload' })).toBeVisible();
  // Any sooner, and the chunk that was already on its way could finish the file.
  upload.release();
  await expect.poll(() => owner.fileHashes(channelId)).toEqual([sha256(sample.buffer)]);
  await expect.poll(() => device.link.actions().map(({ kind }) => kind)).toContain('leaveChannel');
});

test('a file too large for the quota says so, and after a reload goes on once it is chosen again @whole', async ({
  folder,
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  await device.page.evaluate(() => (navigator.storage.estimate = async () => ({ quota: 1e6, usage: 0 })));
  const sample = binary(folder, 3 * MIB);
  const chunks = device.link.holdChunksAfter(MIB);
  await device.sendFiles(sample.path);
  await expect(device.id('attachment')).toContainText(/ MB of 3.1 MB.*no room for it on this device/);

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

test('on plain HTTP a notice says what needs HTTPS, text and files outlast an outage, and data saver holds a large one', async ({
  folder,
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { host: 'waypost.test', path: '/settings' });
  expect(
    await device.page.evaluate(() => ['serviceWorker' in navigator, 'locks' in navigator, 'randomUUID' in crypto]),
  ).toEqual([false, false, false]);
  await expect(device.page.getByText('Locking and sharing a device need HTTPS')).toBeVisible();
  await device.setting('device.dataSaver').click();
  await device.channelLink('general').click();
  await expect(device.page.getByText('need HTTPS')).toBeVisible();
  await device.goOffline();
  await device.send('Offline');
  const [large, small] = [binary(folder, 2 * MIB), binary(folder, 100)];
  await device.sendFiles(large.path);
  await device.sendFiles(small.path);
  await device.goOnline();

  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(small.buffer)]);
  await expect(device.page.getByText('Held by data saver')).toBeVisible();
  await device.button('Resume upload').click();
  await expect.poll(() => owner.fileHashes(general)).toEqual([large, small].map(({ buffer }) => sha256(buffer)));
  expect(await owner.texts(general)).toEqual(['Offline', '', '']);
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
