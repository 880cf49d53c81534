import { Observable } from './base/observable';
import type { Values } from './store/notice';
import { Store } from './store/store';
import { TabSync } from './sync/tab-sync';
import { Commands } from './tab/commands';
import { Files } from './tab/files';
import { Maintenance } from './tab/maintenance';
import { Messages } from './tab/messages';
import { MirrorKeeper } from './tab/mirror-keeper';
import type { TabPorts } from './tab/ports';
import { Replica } from './view/replica';
import { dataOfEarlyRead } from './view/replica-data';
import { createView, type View } from './view/view';

interface EarlyRead {
  values: Values;
  /** Until then the database is left alone, unless something is missing or changes. */
  shown: Promise<void>;
}

/** The offline client of one account in one tab. It only puts the parts together, starts and stops them. */
export class Engine {
  readonly store: Store;
  readonly view: Observable<View>;
  readonly commands: Commands;
  readonly messages: Messages;
  readonly files: Files;
  readonly sync: TabSync;
  readonly mirror: MirrorKeeper;
  readonly maintenance: Maintenance;
  readonly #stopping = new AbortController();
  /** For the parts that load after the first screen, and have to stop with the engine. */
  readonly stopped = this.#stopping.signal;
  readonly #replica: Replica;

  constructor(readonly ports: TabPorts) {
    const store = (this.store = new Store(ports));
    const replica = (this.#replica = new Replica(store, ports.clock));
    const openedConversation = new Observable<string[] | null>(null);
    this.view = createView(ports.accountId, replica.data, openedConversation);
    this.messages = new Messages(store, replica, this.view, ports);
    this.files = new Files(store, replica, ports);
    this.sync = new TabSync(store, replica, ports, this.files.intake);
    this.commands = new Commands(store, replica, this.view, this.sync, openedConversation);
    this.mirror = new MirrorKeeper(store, replica, ports.mirror);
    this.maintenance = new Maintenance(store, this.messages, ports.clock);
  }

  /**
   * Resolves once the view shows what is on the device, with the newest messages of the channel that will open first.
   * It never waits for the network (G7). What was read early shows first, and is brought up to date afterwards.
   */
  async start(firstChannelOf?: (view: View) => string | undefined, early?: EarlyRead): Promise<void> {
    if (early) this.#replica.data.set(dataOfEarlyRead(early.values));
    else await this.#replica.refresh();
    await this.messages.preload(firstChannelOf?.(this.view.get()));
    this.#replica.data.subscribe(() => this.mirror.update());
    if (early) void early.shown.then(() => this.#replica.refreshSoon());
    else this.mirror.update();
    this.sync.start(() => this.#replica.showWrites().then(() => firstChannelOf?.(this.view.get())));
    this.maintenance.start();
  }

  stop(): void {
    this.#stopping.abort();
    this.maintenance.stop();
    this.store.close();
    this.sync.stop();
  }
}
