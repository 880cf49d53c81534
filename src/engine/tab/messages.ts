import type { Search } from '@/domain/messages/search';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { lastPageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import type { Observable } from '../base/observable';
import { markPagesUsed } from '../store/cache';
import { pageKey, pagesAround, type PageRef } from '../store/keys';
import { findHeldMessage } from '../store/pages';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { Ports } from '../sync/connection/ports';
import { findSend } from '../view/overlay';
import type { Replica } from '../view/replica';
import { Timeline, type Focus } from '../view/timeline';
import type { View } from '../view/view';

// Long enough for the first timeline to have taken over the pages.
const PRELOADED_FOR = 500;

/** Finds messages for the screen, on the device first. */
export class Messages {
  readonly #usedPages = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly replica: Replica,
    private readonly view: Observable<View>,
    private readonly ports: Ports,
  ) {}

  createTimeline(channelId: string, focus: Focus): Timeline {
    return new Timeline(this.view, this.watchPages, channelId, focus);
  }

  /** Keeps pages in the view until the returned function is called, and fetches those that the device lacks. */
  readonly watchPages = (pages: PageRef[]): (() => void) => {
    for (const { channelId, page } of pages) this.#usedPages.add(pageKey(channelId, page));
    return this.replica.watch(pages);
  };

  /** Resolves once the view has the channel's newest messages. */
  async preload(channelId: string | undefined): Promise<void> {
    const channel = this.view.get().channels.find(({ id }) => id === channelId);
    if (!channel) return;
    const stopWatching = this.watchPages(pagesAround({ channelId: channel.id, page: lastPageOf(channel) }));
    this.ports.clock.after(PRELOADED_FOR, stopWatching);
    await this.replica.showWrites();
  }

  /** Tells the cache which pages have been watched since the last call, so that it sheds those last. */
  async recordPageUse(transaction: Transaction): Promise<void> {
    const keys = [...this.#usedPages];
    this.#usedPages.clear();
    await markPagesUsed(transaction, keys);
  }

  /** Rejects if the server has to be asked and cannot say. */
  async locate(channelId: string, messageId: string, onAskingServer?: () => void): Promise<Focus> {
    if (findSend(this.view.get().overlay, channelId, messageId)) return 'end';
    const held = await this.findHeldPosition(channelId, messageId);
    if (held !== undefined) return held;
    onAskingServer?.();
    return this.ports.transport.messagePosition(messageId);
  }

  async holds(channelId: string, messageId: string): Promise<boolean> {
    await this.replica.refresh();
    if (findSend(this.view.get().overlay, channelId, messageId)) return true;
    return (await this.findHeldPosition(channelId, messageId)) !== undefined;
  }

  async findHeldPosition(channelId: string, messageId: string): Promise<number | undefined> {
    return (await this.store.read((transaction) => findHeldMessage(transaction, channelId, messageId)))?.position;
  }

  async searchServer(search: Search): Promise<MessageRow[]> {
    const { accountId, transport } = this.ports;
    const rows = await transport.search({ accountId, commitId: null, protocol: PROTOCOL_VERSION }, search);
    return rows.filter((row) => row.kind === 'message');
  }
}
