import { PASSWORD } from '../test/support/api';
import { isBatch, isNamed } from '../test/support/fault-proxy';
import { crashWhen } from './support/crash';
import { expect, test, type Device } from './support/fixtures';
import {
  addPerson,
  choosePin,
  expectLocked,
  expectOpen,
  lockNow,
  PIN,
  turnOnLock,
  typePin,
  unlock,
} from './support/locks';

const OTHER_PIN = '7391';

/** Whom the server takes the browser for, as the next person could ask from the address bar. */
const cookieHolder = ({ page }: Device) =>
  page.evaluate(async () => (await (await fetch('/graphql?query={me{id}}')).json()).data?.me?.id ?? null);

const databasesOf = ({ page }: Device, accountId: string) =>
  page.evaluate(
    async (id) =>
      (await indexedDB.databases()).flatMap(({ name }) => (name!.endsWith(id) ? name!.replace(`-${id}`, '') : [])),
    accountId,
  );

const countDevices = async (account) => (await account.call('{ devices { id } }')).length;

/** Signing in still works. */
function holdMessages({ link }: Device) {
  link.blockSockets();
  link.on((request) => isBatch(request) || request.url === '/parcels', { lose: 'connection' });
}

test('a crash at any step of turning the lock on or off leaves one whole account, and no cookie beside a lock (G16) @whole', async ({
  owner,
  general,
  open,
}) => {
  const elsewhere = await owner.again();
  const device = await open(owner);
  const { page, link } = device;
  holdMessages(device);
  await device.send('Sample waiting note');
  await device.input.fill('Sample draft');

  const turnOn = async () => {
    await device.openSettings();
    await device.button('Turn on the lock').click();
    await choosePin(device, PIN);
  };
  const turnOff = async () => {
    await device.openSettings();
    await device.button('Turn off the lock').click();
    await device.dialog.getByLabel('Current PIN').fill(PIN);
    await page.keyboard.press('Enter');
  };
  const expectWhole = async (database: string) => {
    await expect(device.input).toHaveValue('Sample draft');
    await device.expectTexts(['Sample waiting note']);
    await expect.poll(() => databasesOf(device, owner.id)).toEqual([database]);
    expect(await cookieHolder(device)).toBe(owner.id);
  };
  const expectLockedAndWhole = async () => {
    await expectLocked(device);
    await expect.poll(() => databasesOf(device, owner.id)).toEqual(['waypost-vault']);
    await expect.poll(() => cookieHolder(device)).toBeNull();
    await unlock(device);
    await expectWhole('waypost-vault');
  };

  for (const point of ['copying', 'flipping', 'deleting'] as const) {
    const restart = await crashWhen(page, point);
    await turnOn();
    await restart();
    await (point === 'deleting' ? expectLockedAndWhole() : expectWhole('waypost'));
  }
  for (const point of ['copying', 'flipping', 'deleting'] as const) {
    const restart = await crashWhen(page, point);
    await turnOff();
    await restart();
    await (point === 'deleting' ? expectWhole('waypost') : expectLockedAndWhole());
  }

  link.on(isNamed('LockSignIn'), { lose: 'answer' }, 1);
  await turnOn();
  await expectOpen(device);
  link.restore();
  await page.goto(`${device.url}/chat`);
  await expectLockedAndWhole();
  await device.expectInSync();
  expect(await elsewhere.texts(general)).toEqual(['Sample waiting note']);
  expect(await device.context.cookies()).toMatchObject([{ name: 'waypost_pass' }]);
});

test('people come and go under a wrong clock, and nobody is left with a cookie or on a frozen tab (G9, G16) @whole @extra', async ({
  owner,
  member,
  general,
  open,
}) => {
  const elsewhere = await owner.again();
  const prepareTab = () => {
    const { now } = Date;
    Date.now = () => now() - 3 * 3_600_000;
    window.BroadcastChannel = class extends BroadcastChannel {
      constructor(name: string) {
        super(name);
        addEventListener('freeze', () => (this.onmessage = null));
      }
    };
  };
  const device = await open(owner, { prepare: (page) => page.addInitScript(prepareTab) });
  await turnOnLock(device);
  await device.expectInSync();
  const frozen = await device.newTab();
  await frozen.expectInSync();
  await frozen.page.evaluate(() => dispatchEvent(new Event('freeze')));

  // A link is opened while someone is open, and the PIN is never chosen.
  const newcomer = await device.newTab(`/reset/${await elsewhere.resetToken(member.id)}`);
  await expect(newcomer.page.getByText('going on locks their account')).toBeVisible();
  await newcomer.page.getByLabel('New password').fill(PASSWORD);
  await newcomer.page.keyboard.press('Enter');
  await expect(newcomer.page.getByLabel('New PIN')).toBeVisible();
  await expectLocked(device);
  expect(await device.context.cookies()).toEqual([]);
  await newcomer.page.close();
  expect(await databasesOf(device, member.id)).toEqual([]);

  await addPerson(device, member.email, OTHER_PIN);
  await expect(frozen.input).toBeVisible();
  const isShownOnWaking = await frozen.page.evaluate(async () => {
    document.dispatchEvent(new Event('resume'));
    await Promise.resolve();
    return document.querySelector('[data-testid=message-input]') !== null;
  });
  expect(isShownOnWaking).toBe(false);
  await frozen.page.close();
  await expect.poll(() => cookieHolder(device)).toBe(member.id);

  // Offline, one signs out, and the other is removed with a message that waits.
  const memberElsewhere = await member.again();
  const signIns = await countDevices(memberElsewhere);
  await device.goOffline();
  await device.menu('Account', 'Sign out');
  await device.button('Sign out').click();
  await unlock(device);
  await device.send('Sample last note');
  await lockNow(device);
  await expect(device.id('lock-screen')).toContainText('1 change is waiting');
  for (const name of ['Forgot your PIN?', 'Remove from this device', 'Delete and remove'])
    await device.button(name).click();
  for (const { id } of [owner, member]) await expect.poll(() => databasesOf(device, id)).toEqual([]);
  await expect(device.button('Sign in')).toBeVisible();
  await device.goOnline();
  await expect.poll(() => elsewhere.texts(general)).toEqual(['Sample last note']);
  await expect.poll(() => countDevices(memberElsewhere)).toBe(signIns - 1);
  expect(await cookieHolder(device)).toBeNull();
});

test('a locked account that was signed out from elsewhere opens only after a sign-in, for a review, and a sign-in that ended needs no PIN (G9, G16) @whole @extra', async ({
  owner,
  general,
  open,
}) => {
  const elsewhere = await owner.again();
  const device = await open(owner);
  const { page } = device;
  await turnOnLock(device);
  await device.expectInSync();

  // As when it runs out, or after a restore.
  await page.evaluate(() =>
    fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"query":"mutation { signOut }"}',
    }),
  );
  await device.send('Sample first note');
  const renewing = await device.newTab('/sign-in');
  await expect(renewing.page.getByRole('link', { name: 'Back to' })).toBeVisible();
  await renewing.signIn(owner.email);
  await device.expectInSync();
  await renewing.page.close();

  await device.goOffline();
  await device.send('Sample doubtful note');
  await lockNow(device);
  await expect(device.id('lock-screen')).toContainText('1 change is waiting');
  await elsewhere.signOutOtherDevices();
  await device.goOnline();
  await expect(device.id('lock-screen')).toContainText('Signed out from elsewhere');
  await expect(device.id('lock-screen')).toContainText('1 change has not been sent');
  expect(await device.countStored('pages', `vault-${owner.id}`)).toBe(0);

  const signInAgain = async () => {
    await device.button('Sign in').click();
    await device.signIn(owner.email);
  };
  await signInAgain();
  await typePin(device, PIN);
  await expect(page.getByRole('list', { name: 'Unsent work' })).toContainText('Sample doubtful note');

  // Forgetting the PIN in the middle of the review neither loses the note nor sends it.
  await expect.poll(() => device.countStored('receipts', `vault-${owner.id}`)).toBeGreaterThan(0);
  await page.reload();
  await device.button('Forgot your PIN?').click();
  await signInAgain();
  await choosePin(device, OTHER_PIN);
  await expect(page.getByRole('list', { name: 'Unsent work' })).toContainText('Sample doubtful note');
  expect(await elsewhere.texts(general)).toEqual(['Sample first note']);
  await device.button('Keep all and continue').click();
  await device.expectInSync();
  expect(await elsewhere.texts(general)).toEqual(['Sample first note', 'Sample doubtful note']);
  await expect.poll(() => countDevices(elsewhere)).toBe(2);
});
