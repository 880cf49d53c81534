import { decodeQR } from 'qr/decode.js';
import sharp from 'sharp';
import { PASSWORD } from '../test/support/api';
import { anything, isBatch, isNamed } from '../test/support/fault-proxy';
import { expect, test, type Device } from './support/fixtures';
import { file } from './support/samples';
import { closeAllTabs } from './support/worker';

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
  // This tab follows a sign-in in another.
  const other = await device.newTab('/sign-in');
  await expect(other.page.getByText('Back to the chat')).toBeVisible();
  await other.signIn(owner.email);
  await device.expectInSync();
  await expect(device.input).toHaveValue('Draft');
  expect(await owner.texts(general)).toEqual(['One', 'Two', 'Three']);
});

test('G9: a device signed out from elsewhere shows nothing and takes nothing, and its owner reviews what it kept', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'Standing order');
  const device = await open(await owner.again(), { installed: true });
  const other = await device.newTab('/settings/diagnostics');
  await device.goOffline();
  device.link.requests.length = 0;
  await device.send('Secret of the owner', 'Secret too');
  await device.edit('Secret too', 'Secret by a finder');
  await device.delete('Standing order');
  await device.button('Create a channel').click();
  await device.answer('Name', 'job');
  await device.send('Secret job');
  await device.channelLink('general').click();
  await device.input.fill('Secret draft');
  await expect.poll(() => device.countStored('drafts', owner.id)).toBe(1);
  await owner.signOutOtherDevices();
  await device.goOnline();

  const expectLocked = async ({ page }: Pick<Device, 'page'>) => {
    await expect(page.getByText('Some unsent work is kept')).toBeVisible();
    await expect(page.getByLabel('Email')).toHaveValue('');
    expect(await page.content()).not.toContain('Secret');
  };
  for (const tab of [device, other]) await expectLocked(tab);
  await other.page.goto(`${device.url}/join/${await owner.inviteToken()}`);
  await expect(other.button('Create account')).toBeVisible();
  expect(await other.page.content()).not.toContain('Secret');

  device.link.cut();
  await other.page.goto(`${device.url}/chat/${general}`);
  await expectLocked(other);
  device.link.restore();
  await device.signIn(owner.email);
  const box = (name: RegExp) => other.page.getByRole('checkbox', { name });
  for (const name of [/by a finder.*text changed/, /Delete.*Standing order/, /Create job/]) await box(name).uncheck();
  await expect(box(/Secret job/)).not.toBeChecked();
  await box(/Secret job/).check();
  await expect(box(/Create job/)).toBeChecked();
  await expect(device.page.getByRole('checkbox')).toHaveCount(6);
  expect(device.link.requests.filter(isBatch)).toEqual([]);
  await other.button('Discard 2 and continue').click();
  await device.expectInSync();
  await expect(device.input).toHaveValue('Secret draft');
  expect(await owner.texts(general)).toEqual(['Standing order', 'Secret of the owner']);
});

test('a reset link names its account, warns whoever else is signed in, outlives a lost answer, and works once', async ({
  owner,
  member,
  open,
}) => {
  const device = await open(await owner.again());
  const link = `${device.url}/reset/${await owner.resetToken(member.id)}`;
  await device.page.goto(link);
  await expect(device.page.getByRole('main')).toContainText(/account of Member.*signed in as Owner/);
  await expect(device.page.getByLabel('Email')).toHaveValue(member.email);

  device.link.on(isNamed('ResetPassword'), { lose: 'answer' }, 1);
  await device.page.getByLabel('New password').fill('another password');
  await device.button('Save and sign in').click();
  await expect(device.page.getByText('the server cannot be reached')).toBeVisible();
  await device.button('Save and sign in').click();
  await device.expectInSync();

  await device.page.goto(link);
  await device.expectHeading('This link no longer works');
});

test('people come in by an invitation’s QR code and by a personal link, with a number or a username', async ({
  owner,
  open,
}) => {
  await owner.createChannel('deck', true);
  await owner.call('mutation { setWorkspaceName(name: "Harbour") }');
  await owner.call(`mutation { importRoster(file: "${btoa('Name,Username\nBen,ben')}") { problems { row } } }`);
  const admin = await open(owner, { path: '/admin/invitations', colorScheme: 'dark' });
  await admin.button('New invitation').click();
  await admin.dialog.getByLabel('Works for').selectOption('10');
  await admin.dialog.getByLabel('deck').check();
  await admin.dialog.getByLabel('Label').fill('Night shift');
  admin.link.on(isNamed('CreateInvite'), { lose: 'answer' }, 1);
  await admin.button('Make link').click();
  await expect(admin.dialog).toContainText('the server cannot be reached');
  await admin.button('Make link').click();
  const picture = sharp(await admin.dialog.getByRole('img', { name: 'QR code' }).screenshot());
  const { data, info } = await picture.raw().toBuffer({ resolveWithObject: true });
  await admin.page.keyboard.press('Escape');

  const phone = await open(null, { path: new URL(decodeQR({ ...info, data })).pathname });
  await phone.expectHeading('Join Harbour');
  await phone.page.getByLabel('Name', { exact: true }).fill('Ana');
  await phone.page.getByLabel('phone').fill('0044 20 7946 0123');
  await phone.page.getByLabel('Password').fill(PASSWORD);
  await phone.button('Create account').click();
  await expect(phone.channelLink('deck')).toBeVisible();
  await expect(admin.page.getByRole('main')).toContainText(/Night shift.*Member.*9 of 10.*7 days.*deck/);
  await admin.button(/Revoke .?Night shift/).click();
  await admin.button('Revoke').click();
  await expect(admin.page.getByText('There are none.')).toBeVisible();

  const [{ token }] = await owner.call('mutation { createPersonalLinks { token } }');
  await phone.page.goto(`${phone.url}/claim/${token}`);
  await expect(phone.page.getByRole('main')).toContainText(/Welcome, .?Ben.*Harbour.*signed in as .?Ana/);
  await phone.page.getByLabel('Password').fill(PASSWORD);
  await phone.button('Save and sign in').click();
  await phone.expectInSync();
  await phone.page.goto(`${phone.url}/settings`);
  await expect(phone.page.getByText('ben', { exact: true })).toBeVisible();
  await phone.button('Change how you sign in').click();
  await phone.dialog.getByLabel('username').fill('Ben.Okri');
  await phone.dialog.getByLabel('Current password').fill(PASSWORD);
  await phone.button('Save').click();
  await expect(phone.page.getByText('ben.okri', { exact: true })).toBeVisible();
});

test('behind a proxy that wants a sign-in, the app says so, leads to its page, and keeps the queue', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true, path: `/chat/${general}` });
  device.link.on(anything, { answer: { status: 302, headers: { location: '/proxy/login' } } });
  device.link.on(({ url }) => url === '/proxy/login', { answer: { status: 200, body: '<h1>Company login</h1>' } });
  await device.send('Patient');
  await device.page.reload();
  await device.button('Open its page').click();
  await device.expectHeading('Company login');

  // A proxy ends by going back to the address that was asked for.
  device.link.restore();
  await device.page.goto(device.url + device.link.requests.find(({ url }) => url.startsWith('/reconnect'))!.url);
  await device.expectInSync();
  await expect(device.page).toHaveURL(`${device.url}/chat/${general}`);
  expect(await owner.texts(general)).toEqual(['Patient']);
});

test('G9: signing out offline warns, wipes the device in every tab, and nothing goes out as the next person', async ({
  owner,
  member,
  general,
  open,
}) => {
  const session = await owner.again();
  const device = await open(session, { installed: true, persistent: true });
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
  await device.signIn(member.email);
  await device.send('From the second');
  await device.expectInSync();
  await device.expectTexts(['From the second']);
  await other.expectTexts(['From the second']);
  await other.page.close();

  const leaveItToWorker = async () => {
    const worker = await closeAllTabs(device);
    device.link.restore();
    await worker.sync('sync-messages');
  };
  await test.step('the worker sends as the second person', async () => {
    await device.goOffline();
    await device.send('By the worker');
    await leaveItToWorker();
    await expect.poll(() => owner.texts(general)).toEqual(['From the second', 'By the worker']);
  });

  await test.step('with no tab open, the worker finishes a sign-out that was made offline', async () => {
    const signIns = () => member.call('{ devices { id } }');
    expect(await signIns()).toHaveLength(2);
    const tab = await device.newTab();
    await tab.expectInSync();
    device.link.cut();
    await tab.menu('Account', 'Sign out');
    await tab.button('Sign out').click();
    await tab.expectHeading('Sign in to Waypost');
    await leaveItToWorker();
    await expect.poll(signIns).toHaveLength(1);
  });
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
  await device.signIn(member.email);
  await device.expectInSync();
  await expect(device.messages).toHaveCount(0);
  expect(await owner.texts(general)).toEqual([]);
  await device.input.fill('Only a draft');
  expect(await device.countStored('drafts', member.id)).toBe(1);

  await device.page.goto(`${device.url}/sign-in`);
  await expect(device.page.getByText('Back to the chat')).toBeVisible();
  await device.signIn(owner.email);
  await expect.poll(() => owner.messages(general)).toMatchObject([{ text: 'By the owner', author: { name: 'Owner' } }]);

  await device.page.goto(`${device.url}/sign-in`);
  await expect(device.page.getByText('Back to the chat')).toBeVisible();
  await device.signIn(member.email);
  await expect(device.input).toHaveValue('Only a draft');
  await device.id('attach-input').setInputFiles(file('notes.txt', 'text/plain', 'Sample'));
  await device.menu('Account', 'Sign out');
  await expect(device.dialog).toContainText('1 draft and 1 attached file');
});
