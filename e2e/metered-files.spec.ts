import { expect, PHONE, test } from './support/fixtures';
import { file, samplePhoto, sampleSound } from './support/samples';

test('a metered device moves no file until its cost has been named and agreed to', async ({
  owner,
  member,
  general,
  open,
}) => {
  const [sender, device] = await Promise.all([open(owner), open(member, { ...PHONE, path: '/settings' })]);
  const { page, link } = device;
  const requests = (pattern: RegExp) => link.requests.filter(({ url }) => pattern.test(url)).length;
  const downloads = () => requests(/^\/(files|pictures)\//);
  await device.setting('device.metered').click();
  await owner.act({ kind: 'setPicture', dataUrl: 'data:image/png;base64,AAAA' });
  const photo = await samplePhoto(sender.page);
  await sender.sendFiles(photo, { ...photo, name: 'second.jpg' }, sampleSound(1));
  await expect.poll(() => owner.fileHashes(general)).toHaveLength(3);

  await page.goto(`${device.url}/chat/${general}`);
  await device.id('attach-input').setInputFiles(file('log.txt', 'text/plain', 'x'.repeat(5000)));
  await expect(device.id('sending-cost')).toContainText(/uses about 8\.5\skB/);
  await page.getByLabel('Send when on a better link').click();
  await expect(device.id('sending-cost')).toContainText('Text goes now');
  await device.send('The log');
  await expect(sender.message('The log')).toContainText('On its way');

  await page.reload();
  await expect(device.message('The log')).toContainText('Waiting for a better link');
  await expect(device.message('The log')).toContainText('Your text was sent.');
  await expect(device.message('The log').getByTestId(/^status-(sent|delivered|read)$/)).toBeVisible();
  await expect(device.button(/^Metered.* 0 waiting Files are waiting/)).toBeVisible();
  await device.expectPending(1);
  const placeholders = device.button(/Load preview \(about 20\skB\)/);
  await expect(placeholders).toHaveCount(2);
  await expect(device.button(/^Load to play \(\d/)).toBeVisible();
  expect([downloads(), requests(/^\/uploads/)]).toEqual([0, 0]);

  await placeholders.first().click();
  await device.button(`View ${photo.name}`).click();
  await expect(device.dialog.getByText('This is a preview.')).toBeVisible();
  await device.dialog.getByRole('button', { name: /^Load picture \(\d/ }).click();
  await expect(device.dialog.getByText('This is a preview.')).toBeHidden();
  await device.button('Close').click();
  await device.button(/^Load to play/).click();
  await expect(page.locator('audio')).toBeVisible();
  await device.button(/^Send now \(8\.5/).click();
  await expect(sender.page.getByRole('link', { name: 'Download log.txt' })).toBeVisible();
  expect([downloads(), requests(/^\/uploads/)]).toEqual([3, 2]);
});
