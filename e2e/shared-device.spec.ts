import { MINUTE } from '../src/domain/primitives/time';
import { MockPushService } from '../test/support/push-service';
import { expect, PHONE, test } from './support/fixtures';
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
import { closeAllTabs } from './support/worker';

const testWithPush = test.extend<{ pushService: MockPushService }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  pushService: async ({}, use) => {
    const service = await new MockPushService().start();
    await use(service);
    service.stop();
  },
  serverEnv: ({ pushService }, use) => use({ PUSH_ORIGINS: pushService.origin }),
});

const OTHER_PIN = '7391';

testWithPush(
  'a shift changes offline in two tabs, and the worker sends and notifies for those who are locked (G9, G16) @whole',
  async ({ pushService, owner, member, general, open }) => {
    const third = await owner.invite('Third');
    await member.setSetting('theme.colorScheme', 'dark');
    const subscribeToMock = (subscription) =>
      isSecureContext && (PushManager.prototype.subscribe = async () => ({ toJSON: () => subscription }));
    const tablet = await open(owner, {
      installed: true,
      persistent: true,
      fresh: true,
      permissions: ['notifications'],
      prepare: (page) => page.addInitScript(subscribeToMock, pushService.subscription),
    });
    const { page } = tablet;
    const turnOnPush = async () => {
      await tablet.openSettings();
      await tablet.setting('device.push').click();
      await expect(tablet.setting('device.push')).toHaveAttribute('aria-checked', 'true');
      await page.goBack();
    };
    await turnOnLock(tablet);
    await turnOnPush();
    await lockNow(tablet);
    await addPerson(tablet, member.email, OTHER_PIN);
    await turnOnPush();

    const second = await tablet.newTab('/saved');
    await expectOpen(second);
    await second.openOutbox();
    await page.bringToFront();
    await tablet.goOffline();
    await tablet.send('Sample handover note');
    await page.getByRole('link', { name: 'People' }).click();
    await tablet.channelLink('general').click();
    await tablet.input.fill('Sample draft');
    await expect(page.locator('html')).toHaveAttribute('data-scheme', 'dark');

    await lockNow(tablet);
    await expectLocked(second);
    await expect(second.dialog).toBeHidden();
    expect([page.url(), second.page.url()]).toEqual([`${tablet.url}/`, `${tablet.url}/`]);
    await expect(page.locator('html')).toHaveAttribute('data-scheme', 'light');
    await expect(tablet.id('locked-person')).toHaveText(['Member1 change is waiting to be sent', 'Owner']);

    const textsSeen = await tablet.noteTexts();
    await unlock(tablet, PIN, 'Owner');
    await expect(second.input).toBeVisible();
    await expect(tablet.input).toHaveValue('');
    await page.goBack();
    await expect(page).not.toHaveURL(/people/);
    await tablet.send('Sample night note');
    expect(await textsSeen()).toEqual(['Sample night note']);
    await lockNow(tablet);
    await expect(tablet.id('locked-person').last()).toContainText('1 change is waiting');

    const worker = await closeAllTabs(tablet);
    tablet.link.restore();
    await worker.sync('sync-messages');
    const delivered = async () =>
      (await third.messages(general)).map(({ author, text }) => `${author.name}: ${text}`).sort();
    await expect.poll(delivered).toEqual(['Member: Sample handover note', 'Owner: Sample night note']);

    await expect.poll(() => pushService.notices.length).toBe(2);
    for (const notice of pushService.notices) await worker.push(JSON.stringify(notice));
    const shown = () =>
      tablet.worker.evaluate(() =>
        navigator.locks.request('waypost-notifications', async () =>
          (await self.registration.getNotifications()).map(({ title, body }) => `${title}: ${body}`).sort(),
        ),
      );
    await expect
      .poll(shown)
      .toEqual(['Member', 'Owner'].map((name) => `For ${name}: New message. Open Waypost to read it.`));

    const morning = await tablet.newTab(`/chat#for=${member.id}`);
    await morning.expectHeading('Member');
    await expect(morning.id('lock-screen')).toContainText('1 change reached the server');
    await unlock(morning, OTHER_PIN);
    await expect(morning.input).toHaveValue('Sample draft');
    await morning.expectInSync();
    await expect(morning.messages).toHaveCount(2);

    await morning.page.evaluate(() =>
      navigation.addEventListener('navigate', (event) => (window.name += event.destination.url)),
    );
    await morning.page.keyboard.press('Control+k');
    await morning.dialog.getByRole('combobox').fill('handover');
    await morning.dialog.getByText('Search messages for').click();
    await expect(morning.page.getByRole('searchbox')).toHaveValue('handover');
    expect(await morning.page.evaluate(() => window.name)).not.toContain('handover');

    await morning.page.setViewportSize(PHONE.viewport);
    await expect(morning.page.getByRole('region', { name: 'Open account' })).toContainText('Member');
    await lockNow(morning);
    await morning.page.evaluate(() =>
      fetch('/share', { method: 'POST', body: new URLSearchParams({ text: 'Sample' }), redirect: 'manual' }),
    );
    await morning.page.goto(`${tablet.url}/share`);
    await morning.button('Discard').click();
    await expect(morning.page).toHaveURL(`${tablet.url}/`);
    expect(await morning.page.evaluate(() => caches.match('/share/text').then(Boolean))).toBe(false);
  },
);

test('a phone locks after a time, slows wrong tries down, and a forgotten PIN loses no waiting message (G16) @whole', async ({
  owner,
  general,
  open,
}) => {
  const phone = await open(null, { ...PHONE, fresh: true, path: '/settings' });
  const { page } = phone;
  await phone.signIn(owner.email);
  await phone.button('Turn on the lock').click();
  await expect(phone.dialog).toContainText('A short PIN stops a colleague, but not someone who copies');
  await choosePin(phone, '٢٥٨٠');
  await phone.setting('lock.after').selectOption(String(MINUTE));
  await expect(phone.setting('lock.after')).toHaveValue(String(MINUTE));
  await page.goto(`${phone.url}/chat/${general}`);

  for (const key of [...PIN, '9', 'Delete the last digit', 'Unlock']) await phone.button(key).tap();
  await phone.expectInSync();
  await phone.goOffline();
  await phone.input.fill('Sample waiting note');
  await phone.id('send-button').tap();
  await phone.expectPending(1);
  // As when a phone wakes: no timer has run, and only the clock tells.
  const isShownOnWaking = await page.evaluate(async (time) => {
    const { now } = Date;
    Date.now = () => now() + time;
    document.dispatchEvent(new Event('visibilitychange'));
    Date.now = now;
    await new Promise(requestAnimationFrame);
    return document.body.innerText.includes('Sample waiting note');
  }, 2 * MINUTE);
  expect(isShownOnWaking).toBe(false);
  await expect(phone.id('lock-screen')).toContainText('1 change is waiting to be sent');

  const alert = phone.id('lock-screen').getByRole('alert');
  for (let tries = 1; tries <= 5; tries++) {
    await typePin(phone, OTHER_PIN);
    await expect(alert).toHaveText(tries < 5 ? 'That is not the PIN.' : 'Too many wrong tries.');
  }
  await expect(phone.button('Unlock')).toBeDisabled();

  await phone.button('Forgot your PIN?').tap();
  await expect(phone.id('lock-screen')).toContainText('You loseDrafts');
  await phone.button('Sign in').tap();
  await expect(page.getByLabel('Email')).toHaveValue(owner.email);
  // A browser would offer to store what goes into one.
  await expect(page.locator('[type=password]')).toHaveCount(0);
  phone.link.restore();
  await phone.signIn(owner.email);
  await expect(phone.button('I remember it')).toBeVisible();
  await choosePin(phone, OTHER_PIN);
  await phone.expectInSync();
  expect(await owner.texts(general)).toEqual(['Sample waiting note']);
});

test('a PIN becomes a passphrase, and the lock is turned off with it @whole @extra', async ({ owner, open }) => {
  const laptop = await open(owner, { fresh: true });
  const { page, dialog } = laptop;
  const passphrase = 'sample otter lamp river';
  await turnOnLock(laptop);
  await laptop.openSettings();
  await laptop.button('Change the PIN or passphrase').click();
  await laptop.button('Passphrase').click();
  await dialog.getByLabel('New passphrase').fill(passphrase);
  await dialog.getByLabel('Once more').fill(passphrase);
  await dialog.getByLabel('Current PIN').fill(OTHER_PIN);
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toHaveText('That is not the PIN.');
  await expect(page.locator('[type=password]')).toHaveCount(0);
  await laptop.answer('Current PIN', PIN);

  await lockNow(laptop);
  await page.getByLabel('Passphrase').fill(passphrase);
  await laptop.button('Unlock').click();
  await laptop.button('Turn off the lock').click();
  await laptop.answer('Current passphrase', passphrase);
  await expect(laptop.button('Turn on the lock')).toBeVisible();
  await page.reload();
  await laptop.expectInSync();
});
