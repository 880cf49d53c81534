import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expectNoViolations } from './support/axe';
import { expect, test } from './support/fixtures';
import { file, MIB } from './support/samples';

const isDownload = ({ url }) => url.startsWith('/files/');

test('G14: a pinned document resumes after a cut, opens offline, and stays until its revision is whole', async ({
  owner,
  general,
  open,
}) => {
  const bytes = randomBytes(10 * MIB);
  const id = await owner.upload(bytes, { filename: 'procedure.pdf' });
  const messageId = await owner.send(general, 'Sample procedure', { attachmentIds: [id] });
  const pins = `/chat/${general}?panel=pins`;
  const device = await open(await owner.invite('Member'), { installed: true });
  await device.page.getByRole('link', { name: 'Offline readiness' }).click();

  // The first answer breaks off early, and the link goes before the second.
  const headers = {
    'content-disposition': "attachment; filename*=UTF-8''procedure.pdf",
    'content-range': `bytes 0-${MIB - 1}/${bytes.length}`,
  };
  const rest = device.link.hold(isDownload, 'before', 1);
  device.link.on(isDownload, { answer: { status: 206, headers, body: bytes.subarray(0, MIB) } }, 1);
  await owner.act({ kind: 'pinMessage', channelId: general, messageId, position: 1, pinned: true });
  await rest.reached;
  await device.goOffline();
  await device.page.reload();
  await expect(device.id('readiness')).toContainText('Not ready');
  await expect(device.page.getByText('1 MB of 10.5 MB · Needs a connection')).toBeVisible();
  await expectNoViolations(device.page, 'offline readiness');
  const resumed = device.page.waitForRequest(/\/files\//);
  await device.goOnline();
  expect((await resumed).headers().range).toBe(`bytes=${MIB}-`);
  await expect(device.id('readiness')).toContainText('Ready to leave coverage');

  // The smallest cap there is would shed it, were it cache.
  await device.page.goto(device.url + '/settings');
  await device.setting('device.cacheSize').selectOption('10');

  const pinner = await open(owner, { path: pins });
  await expect(pinner.button('Held by 2 of 2')).toBeVisible();
  device.link.on(isDownload, { lose: 'connection' });
  await pinner.button('Replace with a new revision').click();
  await pinner.id('revision-input').setInputFiles(file('procedure-2.pdf', 'application/pdf', 'Sample'));
  await pinner.button('Replace').click();
  await expect(pinner.message('Sample procedure').filter({ hasText: 'has been replaced' })).toBeVisible();
  await expect(pinner.id('pin-item')).toContainText('Sample procedure');
  await pinner.button('Held by 1 of 2').click();
  await expect(pinner.page.getByRole('list', { name: 'Not confirmed (1)' })).toContainText('Member');

  await device.page.getByRole('link', { name: 'Offline readiness' }).click();
  await expect(device.page.getByText('This device has an outdated revision.')).toBeVisible();
  await device.goOffline();
  await device.page.goto(device.url + pins);
  const saved = device.page.waitForEvent('download');
  await device.id('outdated-copy').getByRole('link').click();
  expect(readFileSync(await (await saved).path()).equals(bytes)).toBe(true);

  await device.goOnline();
  await expect(device.id('outdated-copy')).toBeHidden();
  await expect(device.id('pin-item').getByTestId('keep-state')).toHaveAttribute('data-state', 'whole');
  await expect(pinner.page.getByRole('list', { name: 'On their device (2)' })).toContainText('Member');
});
