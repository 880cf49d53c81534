import { PASSWORD } from '../test/support/api';
import { expect, test, type Device } from './support/fixtures';
import { file } from './support/samples';
import { closeAllTabs } from './support/worker';

async function signIn({ page }: Pick<Device, 'page'>, email: string) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

const storedNames = ({ page }: Device) =>
  page.evaluate(async () =>
    [
      ...(await indexedDB.databases()).map(({ name }) => name),
      ...(await caches.keys()),
      ...Object.keys(localStorage),
    ].join(' '),
  );

test('when the sign-in ends with three queued and a draft, signing in again delivers them once', async ({
  owner,
  general,
  open,
}) => {
  const session = await owner.again();
  const device = await open(session);
  await device.goOffline();
  await device.send('One', 'Two', 'Three');
  await device.input.fill('Draft');
  await session.call('mutation { signOut }');
  await device.goOnline();

  await expect(device.page.getByText('Your sign-in has ended')).toBeVisible();
  await device.expectTexts(['One', 'Two', 'Three']);
  await device.button('Sign in').click();
  await signIn(device, owner.email);
  await device.expectInSync();
  await expect(device.input).toHaveValue('Draft');
  expect(await owner.texts(general)).toEqual(['One', 'Two', 'Three']);
});

test('G9: signing out offline warns, wipes the device in every tab, and nothing goes out as the next person', async ({
  owner,
  member,
  general,
  open,
}) => {
  const session = await owner.again();
  const device = await open(session, { persistent: true });
  await device.installed();
  await device.page.evaluate(() => Object.assign(new Image(), { src: '/icons/icon-512.png' }).decode());
  await expect.poll(() => storedNames(device)).toContain(`waypost-images-${owner.id}`);
  const other = await device.newTab();
  await device.goOffline();
  await device.send('Private');

  await device.menu('Account', 'Sign out');
  await expect(device.dialog).toContainText('1 unsent change');
  await device.button('Delete and sign out').click();
  for (const { page } of [device, other])
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in to Waypost');
  await expect.poll(() => storedNames(device)).not.toContain(owner.id);

  // The cookie is still there, and must not sign the first person back in.
  device.link.restore();
  await device.page.goto(`${device.url}/chat`);
  await expect.poll(() => session.channels().catch(({ code }) => code)).toBe('UNAUTHENTICATED');
  await signIn(device, member.email);
  await device.send('From the second');
  await device.expectInSync();
  await device.expectTexts(['From the second']);
  await other.expectTexts(['From the second']);
  await other.page.close();

  await device.goOffline();
  await device.send('By the worker');
  const worker = await closeAllTabs(device);
  device.link.restore();
  await worker.sync('sync-messages');
  await expect.poll(() => owner.texts(general)).toEqual(['From the second', 'By the worker']);
});

test('G9: with no tab open, the worker finishes a sign-out that was made offline', async ({ owner, open }) => {
  const session = await owner.again();
  const device = await open(session, { persistent: true });
  await device.installed();
  await device.goOffline();
  await device.menu('Account', 'Sign out');
  await device.button('Sign out').click();
  await device.expectHeading('Sign in to Waypost');
  const worker = await closeAllTabs(device);
  device.link.restore();
  await worker.sync('sync-messages');
  await expect.poll(() => session.channels().catch(({ code }) => code)).toBe('UNAUTHENTICATED');
});

test('G9: another account’s cookie sends nothing, and unsent work waits unseen for its author', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(await owner.again());
  await device.goOffline();
  await device.send('By the owner');
  const [name, value] = (await member.again()).cookie.split('=') as [string, string];
  await device.context.addCookies([{ name, value, url: device.url, httpOnly: true }]);
  await device.goOnline();

  await device.button('Sign in').click();
  await signIn(device, member.email);
  await device.expectInSync();
  await expect(device.messages).toHaveCount(0);
  expect(await owner.texts(general)).toEqual([]);
  await device.input.fill('Only a draft');
  expect(await device.countStored('drafts', member.id)).toBe(1);

  await device.page.goto(`${device.url}/sign-in`);
  await expect(device.page.getByText('Back to the chat')).toBeVisible();
  await signIn(device, owner.email);
  await expect.poll(() => owner.messages(general)).toMatchObject([{ text: 'By the owner', author: { name: 'Owner' } }]);

  await device.page.goto(`${device.url}/sign-in`);
  await expect(device.page.getByText('Back to the chat')).toBeVisible();
  await signIn(device, member.email);
  await expect(device.input).toHaveValue('Only a draft');
  await device.id('attach-input').setInputFiles(file('notes.txt', 'text/plain', 'Sample'));
  await device.menu('Account', 'Sign out');
  await expect(device.dialog).toContainText('1 draft and 1 attached file');
});
