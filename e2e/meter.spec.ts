import { randomBytes } from 'node:crypto';
import { expect, test } from './support/fixtures';
import { readMeter } from './support/meter';
import { file } from './support/samples';

const sample = (size: number) => file(`${size}.bin`, 'application/octet-stream', randomBytes(size));

test('the meter is within 15% of the link, and its budget warns, stops files but not text, and can be raised', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true, fresh: true, path: '/settings' });
  const { page, link } = device;
  let before = { messages: 0, files: 0, app: 0, link: 0 };
  const read = async () => ({ ...(await readMeter(page)), link: link.countedBytes() });
  /** Since `before`, this kind alone accounts for what the link has carried. */
  async function expectCountedAs(kind: 'messages' | 'files' | 'app') {
    const error = (now: typeof before) => Math.abs((now[kind] - before[kind]) / (now.link - before.link) - 1);
    await expect.poll(async () => error(await read())).toBeLessThan(0.15);
  }

  // The page and the service worker each load a part of the app.
  await expectCountedAs('app');
  await device.setting('device.metered').click();
  await device.setting('device.budget').click();
  await device.answer('Megabytes a month', '0.5');
  await device.channelLink('general').click();
  await expect(device.id('sync-times')).toContainText('Next');

  before = await read();
  await member.sendMany(general, 20);
  await device.send('One');
  await device.expectPending(0);
  const other = await device.newTab();
  await other.send('Two');
  await other.expectPending(0);
  await other.page.close();
  await device.send('Three');
  await device.expectPending(0);
  await expectCountedAs('messages');

  before = await read();
  await device.sendFiles(sample(420_000));
  await device.expectPending(0);
  await page.reload();
  await expect(page.getByText(/Data budget: 4\d\d kB of 500 kB used/)).toBeVisible();
  await expectCountedAs('files');

  await device.id('attach-input').setInputFiles(sample(90_000));
  await expect(device.id('sending-cost')).toContainText(/Your budget has only \d\d(\.\d)?\skB left/);
  await device.send('Over the budget');
  const warning = page.getByRole('alert').filter({ hasText: 'Budget used up' });
  await expect(warning).toBeVisible();
  await device.sendFiles(sample(1_000));
  await device.send('Words still go');
  await expect.poll(() => member.texts(general)).toContain('Words still go');
  expect(link.requests.filter(({ bytes, method }) => method === 'PATCH' && bytes === 1_000)).toEqual([]);

  await warning.getByRole('button', { name: 'Change' }).click();
  await device.answer('Megabytes a month', '5');
  await expect(warning).toBeHidden();
  await expect.poll(() => member.fileHashes(general)).toHaveLength(3);
});
