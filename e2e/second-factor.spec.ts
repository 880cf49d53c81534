import { readFileSync } from 'node:fs';
import { PASSWORD } from '../test/support/api';
import { codeAt } from '../test/support/authenticator';
import { isNamed } from '../test/support/fault-proxy';
import { expect, test, type Device } from './support/fixtures';

async function enterCode({ page }: Device, code: string) {
  await page.getByRole('textbox', { name: 'Code' }).fill(code);
  await page.keyboard.press('Enter');
}

async function confirmKey(device: Device) {
  const address = await device.page.getByRole('link', { name: 'Open an authenticator' }).getAttribute('href');
  const key = new URL(address!).searchParams.get('secret')!;
  expect((await device.id('new-key').innerText()).replaceAll(' ', '')).toBe(key);
  await enterCode(device, codeAt(key, Date.now()));
}

test('an owner sets up a second factor and requires it, a member is asked and sets one up to sign in, and a lost answer strands nobody', async ({
  owner,
  member,
  open,
}) => {
  const device = await open(await owner.again());
  const { page } = device;
  await page.goto(device.url + '/settings');
  await device.button('Set up').click();
  await page.getByLabel('Current password').fill(PASSWORD);
  await device.button('Continue').click();
  await confirmKey(device);
  const [download] = await Promise.all([page.waitForEvent('download'), device.button('Save as a file').click()]);
  const recoveryCodes = readFileSync(await download.path(), 'utf8').match(/(\d{4}-){3}\d{4}/g)!;
  expect(recoveryCodes).toHaveLength(10);
  await device.button('I have kept them').click();
  await expect(page.getByText('Unused: 10')).toBeVisible();

  await page.goto(device.url + '/admin/sign-in');
  await expect(page.getByText('People without one: 1 of 2')).toBeVisible();
  await page.getByLabel('Require a second factor').click();
  await device.button('Require it').click();
  await expect(page.getByRole('switch', { name: 'Require a second factor' })).toBeChecked();

  const other = await open(member);
  await expect(other.page.getByText('requires a second factor, and you have none')).toBeVisible();
  await other.send('Still working');
  await other.page.goto(other.url + '/sign-in');
  await other.signIn(member.email);
  await confirmKey(other);
  await other.button('I have kept them').click();
  await other.expectTexts(['Still working']);

  await other.page.goto(other.url + '/sign-in');
  await other.signIn(owner.email);
  other.link.on(isNamed('FinishSignIn'), { lose: 'answer' });
  await enterCode(other, recoveryCodes[0]);
  await expect(other.page.getByRole('alert').filter({ hasText: 'connection' })).toBeVisible();
  other.link.restore();
  await enterCode(other, recoveryCodes[0]);
  await other.expectTexts(['Still working']);
  expect(await owner.call('{ secondFactor { recoveryCodesLeft } }')).toEqual({ recoveryCodesLeft: 9 });
});
