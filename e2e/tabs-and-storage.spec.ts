import { isBatch } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';
import { file } from './support/samples';

test('G2: two tabs queue three each, agree at once, and six messages arrive', async ({ owner, general, open }) => {
  const device = await open(owner);
  const other = await device.newTab();
  await other.expectInSync();
  await device.goOffline();
  const texts = ['A1', 'B1', 'A2', 'B2', 'A3', 'B3'];
  for (const text of texts) await (text.startsWith('A') ? device : other).send(text);
  for (const tab of [device, other]) await Promise.all([tab.expectPending(6), tab.expectTexts(texts)]);

  await device.goOnline();
  await other.tellOnline();
  for (const tab of [device, other]) await tab.expectInSync();
  expect(await owner.texts(general)).toEqual(texts);
  expect(device.link.actions()).toHaveLength(6);

  await other.page.evaluate(() => (document.hasFocus = () => false));
  await device.input.fill('Draft');
  await expect(other.input).toHaveValue('Draft');
  await device.act('B3', 'Reply');
  await expect(other.button('Cancel reply')).toBeVisible();
});

test('a tab that freezes while it holds the lock blocks nothing, and agrees once it wakes @whole', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  // A heartbeat could leave the tab frozen inside a transaction.
  device.link.muteSockets();
  const batch = device.link.hold(isBatch, 'before', 1);
  await device.send('From the frozen tab');
  await batch.reached;
  await device.expectStatus('From the frozen tab', 'sending');
  const devtools = await device.context.newCDPSession(device.page);
  await devtools.send('Debugger.enable');
  await Promise.all([
    new Promise((resolve) => devtools.once('Debugger.paused', resolve)),
    devtools.send('Debugger.pause'),
  ]);

  const other = await device.newTab();
  await other.send('From the other');
  await expect.poll(() => owner.texts(general)).toEqual(['From the frozen tab', 'From the other']);
  await devtools.send('Debugger.resume');
  batch.release();
  await device.expectInSync();
  await device.expectTexts(['From the frozen tab', 'From the other']);
});

test('G1: a closed connection is reopened, and if a write hangs the text returns with the reason', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  await device.page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...input) {
      IDBDatabase.prototype.transaction = transaction;
      this.close();
      return transaction.apply(this, input);
    };
  });
  await device.send('After the close');
  await device.expectInSync();

  await device.input.fill('Kept');
  const release = await device.holdUpStorage(owner.id);
  await device.input.press('Enter');
  await expect(device.page.getByText(/^Not sent.*storage is not responding/)).toBeVisible({ timeout: 30_000 });
  await expect(device.input).toHaveValue('Kept');

  await release();
  await device.input.press('Enter');
  await device.expectStatus('Kept', 'sent');
  expect(await owner.texts(general)).toEqual(['After the close', 'Kept']);
});

test('G1: while a message is being saved, Up waits for it, and a reload sends it once', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  await device.send('Earlier');
  const release = await device.holdUpStorage(owner.id);
  await device.input.fill('Later');
  await device.input.press('Enter');
  await device.input.press('ArrowUp');
  await release();
  await expect(device.id('edit-input')).toHaveValue('Later');
  await device.page.keyboard.press('Escape');

  await device.holdUpStorage(owner.id);
  await device.input.fill('Caught');
  await device.input.press('Enter');
  await expect(device.input).toHaveValue('');
  await device.input.fill('Next');
  await device.page.reload();
  await device.expectStatus('Caught', 'sent');
  await expect(device.input).toHaveValue('Next');
  expect(await owner.texts(general)).toEqual(['Earlier', 'Later', 'Caught']);
});

test('every file that is refused, or that a reload catches before it is saved, is named', async ({ owner, open }) => {
  const device = await open(owner);
  const notes = Array.from({ length: 23 }, (_, index) => file(`note-${index + 1}.txt`, 'text/plain', 'x'));
  await device.id('attach-input').setInputFiles(notes);
  const notice = device.page.getByRole('main').getByRole('alert');
  await expect.soft(notice).toContainText(/note-21.*note-22.*note-23.*at most 20 files/);
  await device.id('send-button').click();
  await expect(device.id('attachment')).toHaveCount(20);

  // Reading a picture never ends.
  await device.page.evaluate(() => {
    File.prototype.slice = function (...range) {
      const part = Blob.prototype.slice.apply(this, range);
      return this.type === 'image/jpeg' ? Object.assign(part, { arrayBuffer: () => new Promise(() => {}) }) : part;
    };
  });
  await device
    .id('attach-input')
    .setInputFiles([notes[0]!, file('a.jpg', 'image/jpeg', 'x'), file('b.jpg', 'image/jpeg', 'x')]);
  await expect(device.button('Remove note-1.txt')).toBeVisible();
  await device.input.fill('From the site');
  await device.input.press('Enter');
  await device.page.reload();
  await expect(notice).toHaveText(/^\W*a\.jpg\W+and\W+b\.jpg\W+were not attached/);
  await expect(device.input).toHaveValue('From the site');
  await expect(device.button('Remove note-1.txt')).toBeVisible();
});

test('G2: a reload just after a message was saved does not put its text back in the composer', async ({
  owner,
  open,
}) => {
  const device = await open(owner);
  // The writes go through, but the page is gone before it hears so.
  await device.page.evaluate(() => (IDBTransaction.prototype.addEventListener = () => {}));
  await device.input.pressSequentially('Once\nNext');
  await expect.poll(() => device.countStored('outbox', owner.id)).toBe(1);
  await device.page.reload();
  await device.expectStatus('Once', 'sent');
  await expect(device.input).toHaveValue('Next');
});

test('G1: with the quota used up the outbox stays, and the person is told and keeps the input', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { installed: true, persistent: true });
  await device.goOffline();
  await device.send('Already waiting');
  // Chromium remembers for half a minute how much room it had, unless it starts afresh.
  await device.restartBrowser();
  const devtools = await device.context.newCDPSession(device.profile.blankPage);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: device.url, quotaSize: 1 });
  const tab = await device.newTab();

  await tab.input.fill('No room');
  await tab.input.press('Enter');
  await expect(tab.page.getByText(/^Not sent.*out of storage space/)).toBeVisible();
  await expect(tab.input).toHaveValue('No room');
  await tab.expectPending(1);

  await devtools.send('Storage.overrideQuotaForOrigin', { origin: device.url });
  await tab.input.press('Enter');
  device.link.restore();
  await tab.tellOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['Already waiting', 'No room']);
  await tab.openSettings();
  await tab.page.goBack();
  await expect(tab.input).toHaveValue('');
});

for (const when of ['under an open tab', 'between visits']) {
  test(`IndexedDB lost ${when}: waiting text comes back from its mirror, with a notice`, async ({
    owner,
    general,
    open,
  }) => {
    await owner.send(general, 'History');
    const device = await open(owner, { installed: true });
    await device.goOffline();
    await device.send('Waiting', 'Discarded');
    await device.delete('Discarded');

    const devtools = await device.context.newCDPSession(device.page);
    if (when === 'between visits') await device.page.goto('about:blank');
    await devtools.send('Storage.clearDataForOrigin', { origin: device.url, storageTypes: 'indexeddb' });
    if (when === 'between visits') await device.page.goto(`${device.url}/chat`);
    await expect(device.page.getByText('1 unsent change came back')).toBeVisible();

    await device.goOnline();
    await device.expectTexts(['History', 'Waiting']);
    await expect.poll(() => owner.texts(general)).toEqual(['History', 'Waiting']);
  });
}

test('a damaged entry is reported with its text, and the app asks for persistent storage', async ({ owner, open }) => {
  const device = await open(owner, {
    installed: true,
    prepare: (page) =>
      page.addInitScript(() => isSecureContext && (navigator.storage.persist = async () => (window.asked = true))),
  });
  await device.goOffline();
  await device.send('Fragile');
  expect(await device.page.evaluate(() => window.asked)).toBe(true);

  await device.page.evaluate(async (name) => {
    const database = await new Promise<IDBDatabase>(
      (resolve) => (indexedDB.open(name).onsuccess = ({ target }) => resolve(target.result)),
    );
    const transaction = database.transaction('outbox', 'readwrite');
    transaction.objectStore('outbox').openCursor().onsuccess = ({ target }) =>
      target.result.update({ ...target.result.value, id: null });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, `waypost-${owner.id}`);
  await device.page.reload();
  await device.button('Show').click();
  await expect(device.dialog.getByRole('listitem')).toContainText(/damaged.*Fragile/);
});

test('an open tab gives way to a newer release’s database, and says what to do', async ({ owner, open }) => {
  const device = await open(owner);
  await device.goOffline();
  await device.send('Survivor');
  const waiting = await device.page.evaluate(async (name) => {
    const database = await new Promise<IDBDatabase>(
      (resolve) => (indexedDB.open(name, 1000).onsuccess = ({ target }) => resolve(target.result)),
    );
    return new Promise(
      (resolve) =>
        (database.transaction('outbox').objectStore('outbox').count().onsuccess = ({ target }) =>
          resolve(target.result)),
    );
  }, `waypost-${owner.id}`);
  expect(waiting).toBe(1);
  await expect(device.page.getByText('needs a newer version of Waypost')).toBeVisible();

  await device.input.fill('Unsaved');
  await device.openSettings();
  await device.page.goBack();
  await expect(device.input).toHaveValue('Unsaved');

  device.link.restore();
  await device.button('Reload').click();
  await expect(device.page.getByText('Waypost cannot open its data')).toBeVisible();
  await expect(device.button('Reload')).toBeVisible();
});

test('a new tab lets go of an edit that it found open, once the first tab goes on with it', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'Leaving at 5');
  const device = await open(owner);
  await device.act('Leaving at 5', 'Edit');
  await device.id('edit-input').fill('Leaving at 6');
  const other = await device.newTab();
  await expect(other.id('edit-input')).toHaveValue('Leaving at 6');

  await device.id('edit-input').fill('Leaving at 7');
  await other.expectTexts(['Leaving at 5']);
  await device.id('save-edit').click();
  await other.expectTexts(['Leaving at 7']);
});
