import { sendAction } from '../test/support/api';
import { MockPushService } from '../test/support/push-service';
import { expect, test as base, type Device } from './support/fixtures';
import { closeAllTabs } from './support/worker';

const test = base.extend<{ pushService: MockPushService }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  pushService: async ({}, use) => {
    const service = await new MockPushService().start();
    await use(service);
    service.stop();
  },
  serverEnv: ({ pushService }, use) => use({ PUSH_ORIGINS: pushService.origin }),
});

/** Only the browser's own registration with its vendor is replaced. */
function openWithMock(open, account, pushService: MockPushService, path: string): Promise<Device> {
  const subscribeToMock = (subscription) =>
    isSecureContext &&
    (PushManager.prototype.subscribe = async () => {
      if (localStorage.refusesPush) throw new DOMException('Registration failed', 'AbortError');
      return { toJSON: () => subscription };
    });
  return open(account, {
    installed: true,
    persistent: true,
    path,
    permissions: ['notifications'],
    prepare: (page) => page.addInitScript(subscribeToMock, pushService.subscription),
  });
}

async function openWithPush(open, account, pushService: MockPushService): Promise<Device> {
  const device = await openWithMock(open, account, pushService, '/settings');
  await device.setting('device.push').click();
  await expect(device.setting('device.push')).toHaveAttribute('aria-checked', 'true');
  return device;
}

/** Under the app's lock, since asking for notifications while one is being shown makes Chromium drop it. */
const shownOn = (device: Device) =>
  device.worker.evaluate(() =>
    navigator.locks.request('waypost-notifications', async () =>
      (await self.registration.getNotifications()).map(({ title, body }) => `${title}: ${body}`).sort(),
    ),
  );

/** Waits until the worker has handled the push, and returns what it showed. */
const deliver = (device: Device, notice: unknown) =>
  device.worker.evaluate(async (notice) => {
    const shown = [];
    self.registration.showNotification = (title, options) => {
      shown.push({ body: options.body, silent: options.silent });
      return ServiceWorkerRegistration.prototype.showNotification.call(self.registration, title, options);
    };
    let work;
    self.dispatchEvent(
      Object.assign(new Event('push'), {
        data: { json: () => notice, arrayBuffer: () => new ArrayBuffer(0) },
        waitUntil: (promise) => (work = promise),
      }),
    );
    await work;
    return shown;
  }, notice);

test('a push shows and is stored with no tab and no link, takes a reply and an acknowledgement through the outbox, and opens its message @whole', async ({
  pushService,
  owner,
  member,
  open,
}) => {
  const deck = await member.createChannel('deck');
  await owner.join(deck);
  const device = await openWithPush(open, owner, pushService);
  const browser = await closeAllTabs(device);
  device.link.cut();

  await member.send(deck, 'Are you there?');
  await expect.poll(() => pushService.notices).toHaveLength(1);
  const { worker } = device;
  await browser.push(JSON.stringify(pushService.notices[0]));
  await expect.poll(() => shownOn(device)).toEqual(['Member in deck: Are you there?']);

  const click = (reply: string | null) =>
    worker.evaluate(async (reply) => {
      self.notification ??= (await self.registration.getNotifications())[0];
      let work;
      self.dispatchEvent(
        Object.assign(new Event('notificationclick'), {
          notification: self.notification,
          reply,
          waitUntil: (promise) => (work = promise),
        }),
      );
      // Without a real click, the browser refuses the worker the focus.
      await work.catch(() => {});
    }, reply);
  await click('Just about');

  const order = { ...sendAction(deck, 'Muster at six'), needsAcknowledgement: true };
  await member.act(order);
  await expect.poll(() => pushService.notices).toHaveLength(2);
  await browser.push(JSON.stringify(pushService.notices[1]));
  await expect.poll(() => shownOn(device)).toEqual(['Please acknowledge: Member in deck: Muster at six']);
  await worker.evaluate(async () => {
    const [notification] = await self.registration.getNotifications();
    let work;
    const details = { notification, action: notification.actions[0].action, waitUntil: (promise) => (work = promise) };
    self.dispatchEvent(Object.assign(new Event('notificationclick'), details));
    await work;
  });

  const tab = await device.newTab();
  await tab.expectHeading('general');
  await tab.installed();
  await click(null);
  await tab.expectHeading('deck');
  await tab.expectTexts(['Are you there?', 'Muster at six', 'Just about']);
  device.link.restore();
  await tab.tellOnline();
  await expect.poll(() => member.texts(deck)).toEqual(['Are you there?', 'Muster at six', 'Just about']);
  await expect
    .poll(() => member.call(`{ rollCall(messageId: "${order.messageId}") { state } }`))
    .toEqual([{ state: 'ACKNOWLEDGED' }]);
});

test('a background tab notifies without its push, once, keeps a mention, and withdraws what is deleted or read @whole', async ({
  pushService,
  owner,
  member,
  general,
  open,
}) => {
  const device = await openWithPush(open, owner, pushService);
  await device.page.evaluate(() => (document.hasFocus = () => false));
  const mention = await member.send(general, '@Owner Look');
  await expect.poll(() => shownOn(device)).toEqual(['Member in general: @Owner Look']);
  const ordinary = await member.send(general, 'Lunch');
  await expect.poll(() => shownOn(device)).toEqual(['Member in general: @Owner Look', 'Member in general: Lunch']);
  await member.delete(mention);
  await expect.poll(() => shownOn(device)).toEqual(['Member in general: Lunch']);

  await device.page.evaluate(() => (localStorage.refusesPush = true));
  await device.page.reload();
  await expect(device.setting('device.push')).toHaveAccessibleDescription(/^Stopped working/);
  await expect(device.setting('device.push')).toHaveAttribute('aria-checked', 'false');

  const browser = await closeAllTabs(device);
  const late = pushService.notices.find(({ messageId }) => messageId === ordinary);
  expect(await deliver(device, late)).toEqual([]);
  await owner.act({ kind: 'markRead', channelId: general, messageId: ordinary, position: 2 });
  await browser.periodicSync('sync-all');
  await expect.poll(() => shownOn(device)).toEqual([]);
});

test('quiet that was chosen offline holds back a push, and WebKit is shown something for every one @whole', async ({
  pushService,
  owner,
  member,
  general,
  open,
}) => {
  const device = await openWithPush(open, owner, pushService);
  await device.goOffline();
  await device.setting('notifications.enabled').click();
  await device.expectPending(1);
  await closeAllTabs(device);
  for (const text of ['One', 'Two']) await member.send(general, text);
  await expect.poll(() => pushService.notices).toHaveLength(2);
  expect.soft(await deliver(device, pushService.notices[0])).toEqual([]);

  await device.worker.evaluate(() => {
    Object.defineProperty(navigator, 'userAgent', { value: 'AppleWebKit/605.1.15 Version/18.0 Safari/604.1' });
    self.clients.matchAll = async () => [{ focused: true }];
  });
  expect(await deliver(device, pushService.notices[1])).toEqual([{ body: 'New messages', silent: true }]);
});

test('with no tab and no link, a push shows in the language that the person chose @whole', async ({
  pushService,
  owner,
  member,
  general,
  open,
}) => {
  await member.setSetting('general.language', 'es');
  await member.setSetting('chat.messagePreview', false);
  const device = await openWithPush(open, member, pushService);
  await closeAllTabs(device);
  device.link.cut();
  await owner.send(general, 'Hidden');
  await expect.poll(() => pushService.notices).toHaveLength(1);
  await deliver(device, pushService.notices[0]);
  expect(await shownOn(device)).toEqual(['Owner en general: Nuevo mensaje']);
});

test('push is offered after a first message, and not again on a device that has answered @whole', async ({
  pushService,
  owner,
  member,
  general,
  open,
}) => {
  const device = await openWithMock(open, owner, pushService, '/chat');
  const offer = device.page.getByRole('status').filter({ hasText: 'Get notified' });
  await device.openOutbox();
  await device.page.keyboard.press('Escape');
  await expect(offer).toBeHidden();
  await device.send('Anyone there?');
  await offer.getByRole('button', { name: 'Dismiss' }).click();
  await device.page.reload();
  await device.openOutbox();
  await device.page.keyboard.press('Escape');
  await device.send('Still here');
  await device.expectInSync();
  await expect(offer).toBeHidden();

  await device.page.evaluate(() => localStorage.removeItem('waypost.push-offer-seen'));
  await device.page.goto(`${device.url}/settings`);
  await member.message([owner.id], 'For you');
  await offer.getByRole('button', { name: 'Turn on' }).click();
  await expect(device.setting('device.push')).toHaveAttribute('aria-checked', 'true');
  await member.send(general, 'Pushed');
  await expect.poll(() => pushService.notices.map(({ body }) => body)).toContain('Pushed');
});
