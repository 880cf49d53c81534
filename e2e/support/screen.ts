import { expect, type Page } from '@playwright/test';
import { PASSWORD } from '../../test/support/api';

/** One tab of the app, used as a person would. */
export class Screen {
  constructor(readonly page: Page) {}

  get input() {
    return this.page.getByTestId('message-input');
  }

  get messages() {
    return this.page.getByTestId('message');
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  id(testId: string) {
    return this.page.getByTestId(testId);
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  message(text: string) {
    return this.messages.filter({ has: this.page.locator('[data-message-text]').getByText(text, { exact: true }) });
  }

  channelLink(name: string) {
    return this.page.getByRole('navigation').getByRole('link', { name });
  }

  async signIn(email: string) {
    await this.page.getByLabel('Email').fill(email);
    await this.page.getByLabel('Password').fill(PASSWORD);
    await this.button('Sign in').click();
  }

  async send(...texts: string[]) {
    for (const text of texts) {
      await this.input.fill(text);
      await this.input.press('Enter');
      await expect(this.message(text)).toBeVisible();
    }
  }

  async sendFiles(...files: string[] | { name: string; mimeType: string; buffer: Buffer }[]) {
    const before = await this.id('attachment').count();
    await this.id('attach-input').setInputFiles(files);
    await this.id('send-button').click();
    await expect(this.id('attachment')).toHaveCount(before + files.length);
  }

  countStored(store: string, accountId: string) {
    return this.page.evaluate(
      async ([store, name]) => {
        const outcome = (request: IDBRequest) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = (await outcome(indexedDB.open(name!))) as IDBDatabase;
        return outcome(database.transaction(store!).objectStore(store!).count()).finally(() => database.close());
      },
      [store, `waypost-${accountId}`],
    );
  }

  /** Returns a function that gives each message's text that has been in the page since, however briefly. */
  async noteTexts() {
    const noted = await this.page.evaluateHandle(() => {
      const texts = new Set();
      const note = () => document.querySelectorAll('[data-message-text]').forEach((row) => texts.add(row.textContent));
      new MutationObserver(note).observe(document, { subtree: true, childList: true });
      return texts;
    });
    return () => noted.evaluate((texts) => [...texts]);
  }

  /** Keeps every transaction waiting, until the returned function is called. */
  async holdUpStorage(accountId: string) {
    const hold = await this.page.evaluateHandle(async (name) => {
      const request = indexedDB.open(name);
      await new Promise((resolve) => (request.onsuccess = resolve));
      const store = request.result.transaction('outbox', 'readwrite').objectStore('outbox');
      const hold = { isReleased: false };
      const hog = () => hold.isReleased || (store.count().onsuccess = () => void hog());
      hog();
      return hold;
    }, `waypost-${accountId}`);
    return () => hold.evaluate((hold) => (hold.isReleased = true));
  }

  /** A row that moves from under the pointer takes its toolbar along, so the pointer follows it. */
  async act(text: string, action: string) {
    await expect(async () => {
      await this.page.mouse.move(0, 0);
      await this.message(text).hover();
      await this.message(text).getByRole('button', { name: action, exact: true }).click({ timeout: 5_000 });
    }).toPass({ timeout: 20_000 });
  }

  async edit(from: string, to: string) {
    await this.act(from, 'Edit');
    await this.id('edit-input').fill(to);
    await this.id('save-edit').click();
    await expect(this.id('edit-input')).toBeHidden();
  }

  async delete(text: string) {
    await this.act(text, 'Delete');
    await this.dialog.getByRole('button', { name: 'Delete' }).click();
    await expect(this.message(text)).toBeHidden();
  }

  async react(text: string, search: string) {
    await this.act(text, 'Add reaction');
    await this.page.getByRole('combobox', { name: 'Search emoji' }).fill(search);
    await this.page.keyboard.press('Enter');
  }

  async menu(button: string, item: string) {
    await this.button(button).click();
    await this.page.getByRole('menu').getByText(item, { exact: true }).click();
  }

  /** Fills a dialog's field and submits it. */
  async answer(label: string, text: string) {
    await this.dialog.getByLabel(label, { exact: true }).fill(text);
    await this.page.keyboard.press('Enter');
    await expect(this.dialog).toBeHidden();
  }

  expectHeading(text: string | RegExp) {
    return expect(this.page.getByRole('heading', { level: 1 })).toHaveText(text);
  }

  async openOutbox() {
    await this.page.getByTitle('Open the outbox').click();
    const dialog = this.page.getByRole('dialog', { name: 'Outbox' });
    // Radix sets this once the dialog is its top layer, and takes no Escape before that.
    await expect(dialog).toHaveAttribute('style', /pointer-events: auto/);
    return dialog;
  }

  async openSettings() {
    await this.button('Settings').click();
    await expect(this.page.getByRole('heading', { name: 'Settings' })).toBeVisible();
  }

  setting(key: string) {
    return this.id(`setting-${key}`);
  }

  expectTexts(texts: string[]) {
    return expect(this.page.locator('[data-message-text]')).toHaveText(texts);
  }

  expectPending(count: number) {
    return expect(this.id('pending-count')).toHaveText(String(count));
  }

  expectStatus(text: string, status: string) {
    return expect(this.message(text).getByTestId(`status-${status}`)).toBeVisible();
  }

  expectFileSaved() {
    return expect(this.page.getByRole('progressbar').locator('../../..')).not.toContainText('Saving on this device');
  }

  async expectInSync() {
    await expect(this.id('sync-complete')).toBeVisible();
    await this.expectPending(0);
  }

  /** As a browser does, so that the page need not wait for its next probe. */
  tellOnline() {
    return this.page.evaluate(() => dispatchEvent(new Event('online')));
  }

  expectOffline() {
    return expect(this.id('offline-indicator')).toBeVisible();
  }

  /** Until the service worker has the shell, after which the app opens offline. */
  installed() {
    return this.page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  }
}
