import type { Search } from '@/domain/messages/search';
import { MINUTE } from '@/domain/primitives/time';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { lastPageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { Commands } from './commands';
import { Intake, type Picture } from './files/intake';
import { readBytes } from './files/pieces';
import { Observable } from './observable';
import { isEntryOf, type Entry } from './outbox/entry';
import { MirrorKeeper } from './outbox/mirror-keeper';
import { repairOutbox } from './outbox/repair';
import { endWaits } from './outbox/retry';
import type { TabPorts } from './ports';
import { markPagesUsed, measureCache } from './store/cache';
import { note, readDiagnostics, type Diagnostics } from './store/diagnostics';
import { findPosition } from './store/pages';
import { pageKey, placesAround, type PagePlace } from './store/schema';
import { StorageError } from './store/storage-error';
import { Store } from './store/store';
import type { Values } from './store/transaction';
import { resync } from './sync/store-answers';
import { TabSync } from './sync/tab-sync';
import { checkAndRepair } from './upkeep';
import { findSend } from './view/overlay';
import { Replica } from './view/replica';
import { dataOfEarlyRead } from './view/replica-data';
import { Timeline, type Focus } from './view/timeline';
import { createViewBuilder, type View } from './view/view';

// Just after the first screen, which it must not hold up.
const UPKEEP_AFTER_START = 500;

interface EarlyRead {
  values: Values;
  /** Until then the database is left alone, unless something is missing or changes. */
  shown: Promise<void>;
}

/** The offline client of one account in one tab. */
export class Engine {
  readonly view: Observable<View>;
  readonly commands: Commands;
  readonly sync: TabSync;
  readonly store: Store;
  readonly mirror: MirrorKeeper;
  readonly intake: Intake;
  readonly #replica: Replica;
  readonly #usedPages = new Set<string>();
  /** The people of the conversation that was opened last, which the disk may not know yet. */
  readonly #justOpened = new Observable<string[] | null>(null);
  #cancelUpkeep = (): void => undefined;

  constructor(private readonly ports: TabPorts) {
    this.store = new Store(ports);
    this.#replica = new Replica(this.store, ports.clock, () =>
      this.#inBackground(this.store.writeDurably(repairOutbox)),
    );
    this.commands = new Commands(this.store, this.#replica);
    this.intake = new Intake(this.store, { ...ports, inBackground: (work) => this.#inBackground(work) });
    this.sync = new TabSync(this.store, this.#replica, ports, this.intake);
    this.mirror = new MirrorKeeper(this.store, ports.mirror);

    const viewOf = createViewBuilder(ports.accountId);
    const currentView = (): View => viewOf(this.#replica.data.get(), this.#justOpened.get());
    this.view = new Observable(currentView());
    for (const source of [this.#replica.data, this.#justOpened]) source.subscribe(() => this.view.set(currentView()));
  }

  /**
   * Resolves once the view shows what is on the device, with the newest messages of the channel that will open first.
   * It never waits for the network (G7). What was read early shows first, and is brought up to date afterwards.
   */
  async start(firstChannelOf?: (view: View) => string | undefined, early?: EarlyRead): Promise<void> {
    if (early) this.#replica.data.set(dataOfEarlyRead(early.values));
    else await this.#replica.refresh();
    await this.#readAhead(firstChannelOf?.(this.view.get()));
    this.#replica.data.subscribe(() => this.#updateMirror());
    if (early) void early.shown.then(() => this.#replica.refreshSoon());
    else this.#updateMirror();
    this.#releaseSourcesOfSentFiles();
    this.#logChangesOfTheLink();
    this.sync.start();
    this.#scheduleUpkeep(UPKEEP_AFTER_START);
  }

  stop(): void {
    this.#cancelUpkeep();
    this.store.close();
    this.sync.stop();
  }

  /** For anything that hints at a change outside: focus, or the browser's opinion of the network. */
  recheck(): void {
    this.#replica.refreshSoon();
    if (this.sync.link.state.get().status !== 'server-busy') this.sync.link.check();
  }

  async syncNow(): Promise<void> {
    await this.store.write(endWaits);
    this.sync.link.check();
  }

  async retry(entry: Entry): Promise<void> {
    if (entry.state === 'refused') await this.commands.reissue(entry);
    else if (isEntryOf(entry, 'sendMessage') && entry.awaitsFiles)
      for (const { id } of entry.action.attachments) await this.commands.setUploadPaused(id, false);
    // An entry cannot go before its lane does, so hurrying one means hurrying all.
    await this.syncNow();
  }

  /** Returns its id. It is in the view at once, since whatever is typed next is meant for it. */
  openConversation(otherIds: string[]): string {
    const participants = [this.ports.accountId, ...otherIds];
    const id = conversationIdOf(participants);
    if (this.#replica.data.get().channels.has(id)) return id;
    this.#justOpened.set(participants);
    this.#inBackground(this.commands.rememberConversation(participants));
    return id;
  }

  createTimeline(channelId: string, focus: Focus): Timeline {
    return new Timeline(this.view, this.watchPages, channelId, focus);
  }

  /** Keeps pages in the view, fetching those that the device lacks. */
  readonly watchPages = (places: PagePlace[]): (() => void) => {
    for (const { channelId, page } of places) this.#usedPages.add(pageKey(channelId, page));
    return this.#replica.watch(places);
  };

  /** Looks on the device first. Rejects if the server has to be asked and cannot say. */
  async locateMessage(channelId: string, messageId: string, onAskingServer: () => void): Promise<Focus> {
    if (findSend(this.view.get().overlay, channelId, messageId)) return 'end';
    const held = await this.findHeldPosition(channelId, messageId);
    if (held !== undefined) return held;
    onAskingServer();
    return this.ports.transport.messagePosition(messageId);
  }

  async holdsMessage(channelId: string, messageId: string): Promise<boolean> {
    await this.#replica.refresh();
    if (findSend(this.view.get().overlay, channelId, messageId)) return true;
    return (await this.findHeldPosition(channelId, messageId)) !== undefined;
  }

  findHeldPosition(channelId: string, messageId: string): Promise<number | undefined> {
    return this.store.read((transaction) => findPosition(transaction, channelId, messageId));
  }

  async searchServer(search: Search): Promise<MessageRow[]> {
    const rows = await this.ports.transport.search(
      { accountId: this.ports.accountId, commitId: null, protocol: PROTOCOL_VERSION },
      search,
    );
    return rows.filter((row) => row.kind === 'message');
  }

  /** Resolves once the view shows the file, so that Send is never disabled in between. */
  async attach(channelId: string, file: File, picture: Picture | null): Promise<void> {
    await this.intake.attach(channelId, file, picture);
    await this.#replica.showWrites();
  }

  /** The bytes of a file that has not been sent yet. Only for small ones. */
  async readUpload(id: string): Promise<BlobPart> {
    const size = this.view.get().uploads.get(id)?.size ?? 1;
    return this.intake.sources.get().get(id) ?? readBytes(this.store, { id, size }, { start: 0, end: size });
  }

  async holdsFile(id: string): Promise<boolean> {
    return (await this.store.read((transaction) => transaction.get('heldFiles', id)))?.isWhole ?? false;
  }

  diagnose(): Promise<Diagnostics & { cacheBytes: number }> {
    return this.store.read(async (transaction) => ({
      ...(await readDiagnostics(transaction)),
      cacheBytes: (await measureCache(transaction)).bytes,
    }));
  }

  checkAndRepair(): Promise<number> {
    this.store.distrustMemory();
    return this.store.writeDurably(checkAndRepair);
  }

  resync(): Promise<void> {
    return this.store.write(resync);
  }

  async #readAhead(channelId: string | undefined): Promise<void> {
    const channel = this.view.get().channels.find(({ id }) => id === channelId);
    if (!channel) return;
    const places = placesAround({ channelId: channel.id, page: lastPageOf(channel) });
    this.ports.clock.after(UPKEEP_AFTER_START, this.watchPages(places));
    await this.#replica.showWrites();
  }

  #logChangesOfTheLink(): void {
    const { state } = this.sync.link;
    let logged = state.get().status;
    state.subscribe(() => {
      const { status } = state.get();
      if (status !== logged) this.#inBackground(this.store.write((transaction) => note(transaction, 'link', status)));
      logged = status;
    });
  }

  #releaseSourcesOfSentFiles(): void {
    let before = this.#replica.data.get().uploads;
    this.#replica.data.subscribe(() => {
      const { uploads } = this.#replica.data.get();
      if (uploads !== before) for (const id of before.keys()) if (!uploads.has(id)) this.intake.forget(id);
      before = uploads;
    });
  }

  #updateMirror(): void {
    const { entries, device } = this.#replica.data.get();
    if (!this.mirror.save(device?.id, entries))
      this.#inBackground(this.mirror.check().then(() => this.#replica.refresh()));
  }

  #scheduleUpkeep(delay: number): void {
    this.#cancelUpkeep = this.ports.clock.after(delay, () => {
      this.#scheduleUpkeep(MINUTE);
      const usedPages = [...this.#usedPages];
      this.#usedPages.clear();
      // Damage shows only on disk, which has only just been read the first time.
      if (delay !== UPKEEP_AFTER_START) this.store.distrustMemory();
      this.#inBackground(
        this.store.write(async (transaction) => {
          await markPagesUsed(transaction, usedPages);
          await checkAndRepair(transaction);
        }),
      );
    });
  }

  #inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => {
      // The store shows its own problems.
      if (!(error instanceof StorageError)) this.ports.reportError(error);
    });
  }
}
