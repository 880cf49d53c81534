import 'fake-indexeddb/auto';
import { createHash, randomBytes } from 'node:crypto';
import { IDBFactory } from 'fake-indexeddb';
import { wrap } from 'idb';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { openLiveSocket } from '@/browser/api/live-socket';
import { createRequest } from '@/browser/api/request';
import { createTransport } from '@/browser/api/transport';
import { createUploadTransport } from '@/browser/api/tus';
import { LinkSpeed } from '@/engine/base/link-speed';
import { ServerClock } from '@/engine/base/server-clock';
import { Engine } from '@/engine/engine';
import { channelOfComposer, threadOfComposer } from '@/engine/files/composer-key';
import { entriesIn } from '@/engine/outbox/bundles';
import type { TabPorts } from '@/engine/tab/ports';
import type { Notice } from '@/engine/store/notice';
import type { Cipher } from '@/engine/store/ports';
import * as onlineWork from '@/engine/sync/online-work';
import type { Focus, Timeline } from '@/engine/view/timeline';
import type { Api } from './api';
import { FaultProxy } from './fault-proxy';

// Apollo reads a constant from the global, which Node 20 does not have.
Object.assign(globalThis, { WebSocket });

type Target = { running: { port: number } };

/** One open tab: the real engine, with helpers that read it as the screen would. */
class Tab extends Engine {
  #timelines = new Map<string, Timeline>();

  /** A composer's key names a channel's timeline or a thread's, here and below. */
  timeline(key: string, focus: Focus = 'end') {
    if (!this.#timelines.has(key)) {
      const timeline = this.messages.createTimeline(channelOfComposer(key), focus, threadOfComposer(key));
      timeline.open();
      this.#timelines.set(key, timeline);
    }
    return this.#timelines.get(key)!;
  }

  shown(channelId: string) {
    return this.timeline(channelId).state.get()?.messages ?? [];
  }

  texts(channelId: string) {
    return this.shown(channelId).flatMap(({ text, deleted }) => (deleted ? [] : text));
  }

  async message(channelId: string, text: string) {
    await expect.poll(() => this.texts(channelId)).toContain(text);
    return this.shown(channelId).find((message) => message.text === text)!;
  }

  channel(channelId: string) {
    return this.view.get().channels.find(({ id }) => id === channelId);
  }

  get outbox() {
    return this.view.get().outbox;
  }

  send(channelId: string, text: string, replyToId?: string) {
    return this.commands.sendMessage(channelId, {
      text,
      replyTo: replyToId ? { id: replyToId, position: null } : null,
    });
  }

  async sendFile(channelId: string, bytes: Uint8Array, text = '') {
    await this.files.attach(channelId, new File([bytes], 'sample.bin'), null);
    return this.send(channelId, text);
  }

  get uploads() {
    return [...this.view.get().uploads.values()];
  }

  async edit(channelId: string, from: string, to: string) {
    const message = await this.message(channelId, from);
    await this.commands.editMessage(message, to, { value: message.text, version: message.version });
  }

  linkIs(status: string) {
    return expect.poll(() => this.sync.link.state.get().status).toBe(status);
  }

  /** Until nothing waits, and the store holds all that was accepted. */
  async drained() {
    const open = async () =>
      (await this.store.read((transaction) => transaction.values('outbox')))
        .flatMap(entriesIn)
        .map(({ state }) => state);
    await expect
      .poll(async () => (await open()).filter((state) => state === 'waiting' || state === 'accepted'))
      .toEqual([]);
    await expect.poll(() => this.outbox.items.filter(({ entry }) => entry.state === 'waiting')).toEqual([]);
  }
}

/** A browser profile: one database and one link, shared by its tabs. It has no lock, like plain HTTP. */
class Device {
  factory = new IDBFactory();
  /** Makes its database a vault. */
  cipher: Cipher | undefined;
  databaseName = 'device';
  mirror: string | null = null;
  clockOffset = 0;
  clockHeldAt: number | undefined;
  freeBytes = Infinity;
  serverClock = new ServerClock(() => (this.clockHeldAt ?? Date.now()) + this.clockOffset);
  tab!: Tab;
  #listeners = new Set<(notice: Notice) => void>();
  #errors: unknown[] = [];

  constructor(
    readonly account: Api,
    readonly link: FaultProxy,
    readonly name: string,
  ) {
    onTestFinished(() => expect(this.#errors).toEqual([]));
  }

  ports(): TabPorts {
    const headers = { cookie: this.account.cookie };
    const webSocketImpl = class extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, { headers });
      }
    };
    const speed = new LinkSpeed();
    let own: (notice: Notice) => void;
    return {
      accountId: this.account.id,
      deviceName: this.name,
      clock: {
        now: () => (this.clockHeldAt ?? Date.now()) + this.clockOffset,
        after: (delay, run) => {
          const timer = setTimeout(run, delay);
          return () => clearTimeout(timer);
        },
      },
      randomBytes,
      reportError: (error) => this.#errors.push(error),
      database: { factory: this.factory, name: this.databaseName, cipher: this.cipher, mayReopen: async () => true },
      transport: createTransport(createRequest(`${this.link.url}/graphql`, headers, speed, this.serverClock)),
      speed,
      openLive: (request, listener) =>
        openLiveSocket(
          { url: `${this.link.url.replace('http', 'ws')}/graphql`, webSocketImpl, speed },
          request,
          listener,
        ),
      uploads: createUploadTransport(`${this.link.url}/uploads`, headers),
      loadOnlineWork: async () => onlineWork,
      freeBytes: async () => this.freeBytes,
      createHasher: () => {
        const hash = createHash('sha256');
        return {
          update: async (bytes) => (hash.update(new Uint8Array(bytes)), bytes),
          digest: async () => hash.digest('hex'),
        };
      },
      isVisible: () => true,
      mirror: { read: () => this.mirror, write: (text) => (this.mirror = text) },
      peers: {
        announce: (notice) => this.#listeners.forEach((listener) => listener === own || setImmediate(listener, notice)),
        listen: (listener) => (this.#listeners.add((own = listener)), () => this.#listeners.delete(listener)),
        takeTurn: (_, work) => work(),
      },
    };
  }

  async openTab() {
    const tab = new Tab(this.ports());
    onTestFinished(() => tab.stop());
    await tab.start();
    return tab;
  }

  async restart() {
    this.tab.stop();
    return (this.tab = await this.openTab());
  }

  async goOffline() {
    this.link.cut();
    this.tab.sync.recheck();
    await this.tab.linkIs('offline');
  }

  async goOnline() {
    this.link.restore();
    this.tab.sync.recheck();
    await this.tab.linkIs('online');
  }

  /** The database itself, past the engine. */
  async database() {
    const database = (await wrap(this.factory.open(this.databaseName)))!;
    onTestFinished(() => database.close());
    return database;
  }
}

export async function connectDevice(server: Target, account: Api, name = 'Sample device') {
  const link = await new FaultProxy(() => server.running.port).start();
  onTestFinished(() => link.stop());
  return new Device(account, link, name);
}

/** With one tab that has finished its first sync. */
export async function openDevice(server: Target, account: Api, name?: string) {
  const device = await connectDevice(server, account, name);
  const tab = (device.tab = await device.openTab());
  const isReady = () => {
    const joined = tab.view.get().channels.filter((channel) => channel.joined);
    return (
      joined.length > 0 &&
      joined.every(({ hasHistory }) => hasHistory) &&
      tab.sync.activity.isFlowing &&
      tab.sync.progress.get() === null
    );
  };
  await expect.poll(isReady).toBe(true);
  return device;
}
