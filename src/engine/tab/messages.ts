import { showsInChannel } from '@/domain/messages/threads';
import type { Search, SearchCursor, SearchPage } from '@/domain/messages/search-criteria';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { lastPageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import type { Observable } from '../base/observable';
import { markPagesUsed } from '../store/cache';
import { keyOfPage, pagesAround } from '../store/keys';
import { findHeldMessage } from '../store/pages';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { Ports, SyncOrigin } from '../sync/connection/ports';
import { channelWindow } from '../view/channel-window';
import { rollCallsOf, type RollCall } from '../view/orders';
import { findSend } from '../view/overlay';
import type { Replica, WatchedPage } from '../view/replica';
import { threadWindow } from '../view/thread-window';
import { Timeline, type Focus } from '../view/timeline';
import type { View } from '../view/view';

// Long enough for the first timeline to have taken over the pages.
const PRELOADED_FOR = 500;

export interface MessageLocation {
  focus: Focus;
  /** Set for a reply that only its thread shows. */
  threadId?: string;
}

function locationOf(message: Partial<Omit<MessageRow, 'kind'>>): MessageLocation {
  if (showsInChannel(message)) return { focus: message.position ?? 'end' };
  return { focus: message.replyNumber ?? 'end', threadId: message.threadId };
}

/** Finds messages for the screen, on the device first. */
export class Messages {
  readonly #usedPages = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly replica: Replica,
    private readonly view: Observable<View>,
    private readonly ports: Ports,
  ) {}

  createTimeline(channelId: string, focus: Focus, threadId?: string): Timeline {
    const source = threadId
      ? threadWindow(threadId, () => this.findHeldPosition(channelId, threadId))
      : channelWindow();
    return new Timeline(this.view, this.watchPages, channelId, source, focus);
  }

  /** Keeps pages in the view until the returned function is called, and fetches those that the device lacks. */
  readonly watchPages = (pages: WatchedPage[]): (() => void) => {
    for (const page of pages) this.#usedPages.add(keyOfPage(page));
    return this.replica.watch(pages);
  };

  /** Resolves once the view has the channel's newest messages. */
  async preload(channelId: string | undefined): Promise<void> {
    const channel = this.view.get().channelsById.get(channelId ?? '');
    if (!channel) return;
    const pages = pagesAround({ channelId: channel.id, page: lastPageOf(channel) });
    const stopWatching = this.watchPages(pages.map((page) => ({ ...page, needs: 'nothing' })));
    this.ports.clock.after(PRELOADED_FOR, stopWatching);
    await this.replica.showWrites();
  }

  /** Tells the cache which pages have been watched since the last call, so that it sheds those last. */
  async recordPageUse(transaction: Transaction): Promise<void> {
    const keys = [...this.#usedPages];
    this.#usedPages.clear();
    await markPagesUsed(transaction, keys);
  }

  /**
   * Says where a message shows. A reply that was also sent to the channel is found in its thread if that is `inThreadId`.
   * It rejects if the server has to be asked and cannot say.
   */
  async locate(
    channelId: string,
    messageId: string,
    onAskingServer?: () => void,
    inThreadId?: string,
  ): Promise<MessageLocation> {
    const { transport } = this.ports;
    let message: Partial<Omit<MessageRow, 'kind'>> | undefined =
      findSend(this.view.get().overlay, channelId, messageId)?.action ??
      (await this.store.read((transaction) => findHeldMessage(transaction, channelId, messageId)));
    if (!message) {
      onAskingServer?.();
      const position = await transport.messagePosition(messageId);
      const { rows } = await transport.messagesAt(this.#origin(), [{ channelId, position }]);
      message = rows.filter((row) => row.kind === 'message').find(({ id }) => id === messageId) ?? { position };
    }
    return locationOf(message.threadId === inThreadId ? { ...message, alsoInChannel: false } : message);
  }

  async holds(channelId: string, messageId: string): Promise<boolean> {
    await this.replica.refresh();
    if (findSend(this.view.get().overlay, channelId, messageId)) return true;
    return (await this.findHeldPosition(channelId, messageId)) !== undefined;
  }

  async findHeldPosition(channelId: string, messageId: string): Promise<number | undefined> {
    return (await this.store.read((transaction) => findHeldMessage(transaction, channelId, messageId)))?.position;
  }

  searchServer(search: Search, cursor: SearchCursor | null): Promise<SearchPage> {
    return this.ports.transport.search(this.#origin(), search, cursor);
  }

  askForMessageAtTime(channelId: string, time: number): Promise<string | null> {
    return this.ports.transport.messageAtTime(this.#origin(), channelId, time);
  }

  /** For a roll call that the device does not hold: an old one, or one from before the person was an admin. */
  async askForRollCall(messageId: string): Promise<RollCall | undefined> {
    const { rows } = await this.ports.transport.rollCallRows(this.#origin(), messageId);
    const [asked, answers] = [
      rows.filter((row) => row.kind === 'rollCall'),
      rows.filter((row) => row.kind === 'answer'),
    ];
    return rollCallsOf(asked, answers).get(messageId);
  }

  /** For a crowded channel, whose read marks the device does not follow. */
  askForReaders(messageId: string): Promise<string[]> {
    return this.ports.transport.readerIds(this.#origin(), messageId);
  }

  /** For an answer that is not stored, so that it need not fit the device's history. */
  #origin(): SyncOrigin {
    return { accountId: this.ports.accountId, commitId: null, protocol: PROTOCOL_VERSION };
  }
}
