import { setTimeout as sleep } from 'node:timers/promises';
import { expect, type Page } from '@playwright/test';
import type { Bundle } from '@/engine/outbox/bundles';
import type { StoredPage } from '@/engine/store/schema';
import { Screen } from '../../e2e/support/screen';
import type { Api } from '../../test/support/api';
import type { Link } from './link';
import { textsOf } from './messages';
import type { Stage } from './stage';

// By then a page has loaded what it put off, and has checked its database.
const START_UP = 1_500;

interface Identity {
  link: Link;
  account: Pick<Api, 'cookie'>;
  channelId: string;
}

/** The production app in a browser of its own. */
export class Device extends Screen {
  private constructor(
    page: Page,
    private readonly stage: Stage,
    private readonly identity: Identity,
    private readonly profile: string,
  ) {
    super(page);
  }

  static async signIn(stage: Stage, identity: Identity) {
    const device = await Device.prepare(stage, identity);
    await device.visit();
    await device.installed();
    await device.expectInSync();
    return device;
  }

  /** A browser that has the account's cookie, and shows an empty page. */
  static async prepare(stage: Stage, identity: Identity, profile = stage.folder()) {
    const context = await stage.browser(profile);
    const [name, value] = identity.account.cookie.split('=') as [string, string];
    await context.addCookies([{ name, value, url: identity.link.url }]);
    return new Device(context.pages()[0]!, stage, identity, profile);
  }

  visit() {
    return this.page.goto(`${this.link.url}/chat`);
  }

  get link() {
    return this.identity.link;
  }

  get channelId() {
    return this.identity.channelId;
  }

  close() {
    return this.page.context().close();
  }

  /** Starts a copy of this closed browser's profile, offline. */
  async openCopy() {
    this.link.cut();
    const copy = await Device.prepare(this.stage, this.identity, this.stage.folder(this.profile));
    await copy.visit();
    await copy.goOffline();
    await sleep(START_UP);
    return copy;
  }

  async goOffline() {
    this.link.cut();
    await this.page.context().setOffline(true);
    await this.expectOffline();
  }

  async reload() {
    await this.page.reload();
    await this.input.waitFor({ timeout: 60_000 });
    await sleep(START_UP);
  }

  /** Fills the outbox while offline. The app queues the first message, and the others are stored as copies of that. */
  async holdBack(count: number) {
    const [first, ...texts] = textsOf(count);
    await this.goOffline();
    await this.send(first!);
    // An earlier round may have sent the same text, so seeing it proves nothing.
    await expect(this.id('pending-count')).toHaveText('1');
    await this.page.evaluate(async (lines) => {
      const { store, view } = probes.engine();
      const { accountId, newId } = store.environment;
      const model = [...view.get().overlay.sends.values()].flat()[0]!;
      const resultOf = <Result>(request: IDBRequest<Result>) =>
        new Promise<Result>((resolve) => (request.onsuccess = () => resolve(request.result)));
      // Past the engine, which would draw them, and which reads them at the reload.
      const database = await resultOf(indexedDB.open(`waypost-${accountId}`));
      const transaction = database.transaction(['meta', 'outbox'], 'readwrite');
      const device = await resultOf(transaction.objectStore('meta').get('device'));
      for (const text of lines.split('\n').filter(Boolean)) {
        const [order, id, messageId] = [++device.counter, newId(), newId()];
        const action = { ...model.action, messageId, text };
        transaction.objectStore('outbox').put({ ...model, order, id, action, subject: `message:${messageId}` }, order);
      }
      transaction.objectStore('meta').put(device, 'device');
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      database.close();
    }, texts.join('\n'));
    await this.reload();
    await expect(this.id('pending-count')).toHaveText(String(count));
  }

  async goOnline() {
    this.link.restore();
    await this.page.context().setOffline(false);
  }

  /** From the link's return until the server's word on the last waiting message has been stored. */
  async drain() {
    const watching = await this.page.evaluateHandle(() => {
      const last = probes.engine().view.get().outbox.items.at(-1)!.entry;
      const drained = probes.committed<Bundle>(
        (storeName, bundle) =>
          ['outbox', 'sent'].includes(storeName) &&
          [bundle.followers?.at(-1) ?? JSON.stringify(bundle)].some(
            (json) => json.includes(last.id) && json.includes('"state":"accepted"'),
          ),
      );
      return { time: probes.sinceOnline(drained) };
    });
    await this.goOnline();
    const time = await watching.evaluate(({ time }) => time);
    await this.expectPending(0);
    return time;
  }

  /** From the link's return until the message at `position` has been stored. */
  async catchUp(position: number) {
    const watching = await this.page.evaluateHandle((position) => {
      const stored = probes.committed<StoredPage>(
        (storeName, page) => storeName === 'pages' && page.packed.includes(`"No${position - 1} `),
      );
      return { time: probes.sinceOnline(stored), stopWatching: probes.watchLongTasks() };
    }, position);
    await this.goOnline();
    const time = await watching.evaluate(({ time }) => time);
    await this.page.waitForFunction(
      ([channelId, position]) =>
        probes
          .engine()
          .view.get()
          .channels.some(({ id, latest }) => id === channelId && latest?.position === position),
      [this.channelId, position],
    );
    await this.page.evaluate(() => probes.afterPaint());
    return { time, longTasks: await watching.evaluate(({ stopWatching }) => stopWatching()) };
  }

  /** Goes from the start of a backlog to its end, where the next start opens too. */
  async skipBacklog() {
    await this.button(/^Jump to latest/).click();
    await this.button('Mark as read').click();
    await this.expectInSync();
  }

  /** What is left after a collection, in MB. */
  async heap() {
    const devtools = await this.page.context().newCDPSession(this.page);
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  }
}
