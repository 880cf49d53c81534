import { pathToFileURL } from 'node:url';
import { sendAction } from '../test/support/api';
import { expect, test } from './support/fixtures';

const HOSTILE = `</p></title><script>document.title='ran'</script><img src=/x onerror="alert(1)">&amp;`;
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

test('an owner keeps a record, members see that and the wordings, and the transcript has users’ text as text', async ({
  owner,
  general,
  open,
}) => {
  const member = await owner.invite('<b onclick=x>Eve</b>');
  const id = await member.upload(Buffer.from(PIXEL, 'base64'), { filename: '"><i>.png', filetype: 'image/png' });
  const image = { width: 1, height: 1, thumbnailId: null };
  const attachments = [{ id, name: 'sample.png', type: 'image/png', size: 1, image }];
  await member.act({ ...sendAction(general, 'Sample photo'), attachments });
  const messageId = await member.send(general, HOSTILE, { needsAcknowledgement: true });
  const [admin, device] = await Promise.all([open(owner, { path: '/admin/records', installed: true }), open(member)]);
  await admin.page.getByRole('switch', { name: 'Keep a record' }).click();
  await admin.dialog.getByRole('button', { name: 'Keep a record' }).click();
  await expect(admin.page.getByRole('switch', { name: 'Keep a record' })).toBeChecked();

  await device.edit(HOSTILE, 'Gate two');
  await device.expectPending(0);
  await device.goOffline();
  await device.button('(edited)').click();
  await expect(device.dialog).toContainText('not on this device');
  await device.goOnline();
  await expect(device.dialog.getByRole('listitem').locator('[dir=auto]')).toHaveText(['Gate two', HOSTILE]);
  await device.page.keyboard.press('Escape');
  await device.act('Sample photo', 'Delete');
  await expect(device.dialog).toContainText('stay in exports');
  await device.dialog.getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => owner.texts(general)).toEqual(['Gate two']);
  await device.goOffline();
  await device.openSettings();
  await expect(device.page.getByRole('heading', { name: 'This workspace keeps a record' })).toBeVisible();

  await owner.act({ kind: 'pinMessage', channelId: general, messageId, position: 2, pinned: true });
  const form = admin.page.getByRole('region', { name: 'Export a channel' });
  const submit = () => form.getByRole('button', { name: 'Export', exact: true }).click();
  await form.getByRole('button', { name: 'Choose a channel' }).click();
  await admin.dialog.getByRole('option', { name: 'general' }).click();
  await form.getByLabel('Last day').fill('2020-01-01');
  await submit();
  await expect(form.getByRole('alert')).toHaveText('This channel has no messages on those days.');
  await form.getByLabel('Last day').fill('');
  const [download] = await Promise.all([admin.page.waitForEvent('download'), submit()]);
  expect(download.suggestedFilename()).toBe('general.html');
  const path = test.info().outputPath('general.html');
  await download.saveAs(path);

  const { page } = admin;
  await page.goto(pathToFileURL(path).href);
  await expect(page).toHaveTitle('Transcript of general');
  await expect(page.locator('article .text')).toHaveText(['Sample photo', 'Gate two', HOSTILE, HOSTILE]);
  await expect(page.locator('article').first()).toContainText('Deleted by <b onclick=x>Eve</b>');
  await expect(page.locator('article > header strong')).toHaveText(['Order', 'Pinned']);
  await expect(page.locator('script, i, [onerror], [onclick], link, [src]:not([src^="data:"])')).toHaveCount(0);
  await expect(page.getByAltText('"><i>.png')).toHaveJSProperty('naturalWidth', 1);
});
