import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { sha256 } from '../test/support/api';
import { expect, test, type Device } from './support/fixtures';
import { binary, MIB } from './support/samples';
import { closeAllTabs, expectSyncTags } from './support/worker';

test('G8: messages and a file that were queued offline arrive after the last tab is closed and the network returns, and a periodic sync pulls @whole', async ({
  folder,
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true, persistent: true });
  await device.context.setOffline(true);
  await device.expectOffline();
  await device.send('One', 'Two');
  await expectSyncTags(device, ['sync-messages']);
  // Large enough to go in parts.
  const sample = binary(folder, 3 * MIB);
  await device.sendFiles(sample.path);
  await device.expectFileSaved();
  await expectSyncTags(device, ['sync-messages', 'sync-uploads']);
  const worker = await closeAllTabs(device);
  expect(await owner.texts(general)).toEqual([]);

  await device.context.setOffline(false);
  await expect.poll(() => owner.texts(general)).toEqual(['One', 'Two', '']);
  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(sample.buffer)]);

  await test.step('a periodic sync wakes a stopped worker and pulls, so new messages are there offline', async () => {
    await worker.stop();
    await member.send(general, 'While closed');
    await worker.periodicSync('sync-all');
    await expect
      .poll(async () => (await member.changes()).rows)
      .toContainEqual(expect.objectContaining({ kind: 'membership', deliveredPosition: 4 }));
    device.link.cut();
    await expect((await device.newTab()).message('While closed')).toBeVisible();
  });
});

test('a sync event rejects while work remains, and registers again after the last chance', async ({ owner, open }) => {
  const device = await open(owner, { installed: true, persistent: true });
  await device.goOffline();
  await device.send('Stuck');

  const fire = (lastChance: boolean) =>
    device.worker.evaluate(async (lastChance) => {
      const registered: string[] = [];
      self.registration.sync.register = async (tag) => registered.push(tag);
      let work;
      self.dispatchEvent(
        Object.assign(new Event('sync'), {
          tag: 'sync-settings',
          lastChance,
          waitUntil: (promise) => (work = promise),
        }),
      );
      return [
        await work.then(
          () => 'done',
          () => 'rejected',
        ),
        registered,
      ];
    }, lastChance);
  expect(await fire(false)).toEqual(['rejected', []]);
  expect(await fire(true)).toEqual(['rejected', ['sync-settings']]);
  device.link.restore();
  expect(await fire(true)).toEqual(['done', []]);
});

test('without Background Sync the page sends by itself at its next start', async ({ owner, general, open }) => {
  const device = await open(owner, {
    installed: true,
    prepare: (page) => page.addInitScript(() => delete window.ServiceWorkerRegistration?.prototype.sync),
  });
  await device.goOffline();
  await device.send('Later');
  await device.page.close();
  device.link.restore();
  await (await device.newTab()).expectStatus('Later', 'sent');
  expect(await owner.texts(general)).toEqual(['Later']);
});

async function release({ link, page }: Device, name: string) {
  const body = `${readFileSync('out/sw.js', 'utf8')}\n// Release ${name}.`;
  link.on(({ url }) => url === '/sw.js', {
    answer: { status: 200, body, headers: { 'content-type': 'text/javascript' } },
  });
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}

test('a release is offered and never forced, an old tab keeps its views, draft and queue, and data that is too new lets it in', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true });
  await (await device.openOutbox()).getByRole('switch', { name: 'Work offline' }).click();
  await device.page.keyboard.press('Escape');
  await device.send('Queued');
  await device.input.fill('Draft');
  const other = await device.newTab();
  await other.installed();
  await other.page.evaluate(() => Object.assign(window, { isOriginal: true }));

  // The new release has none of the old one's files.
  device.link.on(({ url }) => url.startsWith('/_next/'), { answer: { status: 404 } });
  await release(device, 'two');
  await expect(other.button('Update')).toBeVisible();

  const [, notices] = await Promise.all([
    device.page.waitForEvent('load'),
    device.button('Update').evaluate(async (button) => {
      const notices = button.closest('section');
      await button.click();
      return notices.textContent;
    }),
  ]);
  expect(notices).toContain('Updating');
  await expect(device.input).toHaveValue('Draft');
  await device.expectPending(1);
  await expect(device.button('Update')).toBeHidden();
  await other.openSettings();
  expect(await other.page.evaluate(() => 'isOriginal' in window)).toBe(true);

  await (await device.openOutbox()).getByRole('switch', { name: 'Work offline' }).click();
  await expect.poll(() => owner.texts(general)).toEqual(['Queued']);

  await test.step('an app that finds its data too new lets the waiting release in', async () => {
    await other.page.close();
    await device.page.keyboard.press('Escape');
    await release(device, 'three');
    await expect(device.button('Update')).toBeVisible();
    await device.page.evaluate(
      (name) => new Promise((resolve) => (indexedDB.open(name, 1000).onsuccess = () => resolve(null))),
      `waypost-${owner.id}`,
    );
    await device.page.reload();
    await expect(device.page.getByText('Waypost cannot open its data')).toBeVisible();

    await Promise.all([device.page.waitForEvent('load'), device.button('Update').click()]);
    expect(await device.page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
  });
});

/** Gives the device a release that differs from the server's in its shell and its two workers. */
async function installEarlierRelease(device: Device) {
  const hashOf = (text: string) => createHash('sha256').update(text).digest('base64');
  const shell = readFileSync('out/index.html', 'utf8');
  const earlier = shell.replace(/(name="release" content=")[^"]+/, '$1earlier');
  const body = readFileSync('out/sw.js', 'utf8')
    .replaceAll(hashOf(shell), hashOf(earlier))
    .replace(/\{"url":"\/helper[^}]+\},/, '');
  device.link.on(({ url }) => url === '/index.html', { answer: { status: 200, body: earlier } });
  device.link.on(({ url }) => url === '/sw.js', {
    answer: { status: 200, body, headers: { 'content-type': 'text/javascript' } },
  });
  await device.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await Promise.all([device.page.waitForEvent('load'), device.button('Update').click()]);
}

test('a metered device starts without a request, and downloads what a release changed only on consent, resuming after a break', async ({
  owner,
  open,
}) => {
  const device = await open(owner, { installed: true });
  const { page, link } = device;
  const fetched = () => link.requests.splice(0).map(({ url, name }) => name ?? url.split('?')[0]);
  const browserChecks = () =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      return registration.update().then(
        () => 'answered',
        () => 'refused',
      );
    });
  await installEarlierRelease(device);
  await device.openSettings();
  await device.setting('device.metered').click();
  await expect(device.id('sync-times')).toHaveText(/^Synced .+ Next/);
  link.restore();
  expect(await browserChecks()).toBe('refused');

  fetched();
  const devtools = await device.context.newCDPSession(page);
  await devtools.send('ServiceWorker.enable');
  await devtools.send('ServiceWorker.stopAllWorkers');
  await page.reload();
  await expect(device.button('Check now')).toBeVisible();
  expect(await browserChecks()).toBe('refused');
  expect(fetched()).toEqual([]);

  await device.button('Check now').click();
  const download = page.getByRole('button', { name: /^Download/ });
  const kilobytes = async () => Number(/\d+/.exec((await download.textContent())!));
  const changed = ['/helper.generated.js', '/index.html', '/sw.js'];
  const size = changed.reduce((sum, url) => sum + statSync(`out${url}.br`).size, 0) / 1000;
  const offered = await kilobytes();
  expect(Math.abs(offered / size - 1)).toBeLessThan(0.05);
  expect(fetched()).toEqual(['/release.json']);

  link.on(({ url }) => url.startsWith('/index.html'), { answer: { status: 200, body: 'A portal' } }, 1);
  await download.click();
  await expect(page.getByText('was interrupted')).toBeVisible();
  expect(await kilobytes()).toBeLessThan(offered - 10);
  expect(fetched()).toEqual(['/release.json', '/helper.generated.js', '/index.html']);

  const held = link.hold(({ url }) => url === '/sw.js', 'before', 1);
  await download.click();
  await held.reached;
  await expect(page.getByRole('progressbar')).toHaveText(/^[\d.]+\skB of/);
  held.release();
  await Promise.all([page.waitForEvent('load'), device.button('Update').first().click()]);
  expect(fetched().filter((url) => url !== '/sw.js')).toEqual(['/release.json', '/index.html']);
  await device.button('Check now').click();
  await expect(page.getByText('Waypost is up to date.')).toBeVisible();

  await device.setting('device.metered').click();
  await expect.poll(browserChecks).toBe('answered');
});

test('G9: a worker that learns of a sign-out from elsewhere locks the device, and takes no reply and no share @whole', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(await owner.again(), { installed: true, persistent: true });
  await device.goOffline();
  await device.send('Secret');
  const browser = await closeAllTabs(device);
  await owner.signOutOtherDevices();
  device.link.restore();
  // A page of the same origin that is not the app.
  const tab = await device.newTab('/healthz');
  await browser.periodicSync('sync-all');

  const registered = () =>
    tab.page.evaluate(async () => {
      const outcome = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await outcome(indexedDB.open('waypost'));
      return (await outcome(database.transaction('registry').objectStore('registry').get('current'))).account;
    });
  await expect.poll(registered).toBeNull();
  device.link.cut();
  await device.worker.evaluate(
    (data) =>
      new Promise((waitUntil) => {
        const notification = { data, close: () => {} };
        self.dispatchEvent(Object.assign(new Event('notificationclick'), { notification, reply: 'Reply', waitUntil }));
      }),
    { accountId: owner.id, channelId: general, messageId: 'any' },
  );

  await tab.page.goto(`${device.url}/chat`);
  await expect(tab.page.getByText('Some unsent work is kept')).toBeVisible();
  await tab.page.evaluate(() => fetch('/share', { method: 'POST', body: new FormData(), redirect: 'manual' }));
  expect(await tab.page.evaluate(() => caches.keys())).not.toContain('waypost-shared');

  // The spare copy of the outbox is under the same lock.
  const devtools = await device.context.newCDPSession(tab.page);
  await devtools.send('Storage.clearDataForOrigin', { origin: device.url, storageTypes: 'indexeddb' });
  await tab.page.reload();
  await expect(tab.page.getByText('Some unsent work is kept')).toBeVisible();
  device.link.restore();
  await tab.signIn(owner.email);
  await expect(tab.page.getByRole('listitem')).toHaveText([/Message in general.*Secret/]);
  expect(await owner.texts(general)).toEqual([]);
});
