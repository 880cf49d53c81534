import { haveSameItems } from '../base/same-items';
import { pageKey } from '../store/keys';
import type { ChannelView } from './channel-view';
import { findMessageView } from './message-view';
import { findSend } from './overlay';
import type { View } from './view';

/** Finds the position of a thread's root: from the view if that can tell, and otherwise by a search of the device. */
export class RootFinder {
  position: number | undefined;
  /** The answer is still to come. Its user has to watch the thread's first page meanwhile. */
  isSearching = false;
  #isReading = false;
  /** The state of the device in which the last search was made. */
  #searchedAt: unknown[] = [];

  constructor(
    private readonly threadId: string,
    private readonly search: () => Promise<number | undefined>,
  ) {}

  update(view: View, channel: ChannelView, refresh: () => void): void {
    const { threadId } = this;
    const firstPage = view.pages.get(pageKey(channel.id, 0, threadId));
    this.position ??=
      view.follows.get(threadId)?.rootPosition ??
      findMessageView(view, channel.id, threadId)?.position ??
      firstPage?.messages.find(({ replyTo }) => replyTo?.id === threadId)?.replyTo?.position;
    const isSettled = this.position !== undefined || findSend(view.overlay, channel.id, threadId) !== undefined;
    // A root arrives as a new message, or with the first page of its thread.
    if (!isSettled && firstPage !== undefined) this.#searchOnce([channel.latest?.id, firstPage?.whole], refresh);
    this.isSearching = !isSettled && (firstPage === undefined || this.#isReading);
  }

  #searchOnce(state: unknown[], refresh: () => void): void {
    if (this.#isReading || haveSameItems(state, this.#searchedAt)) return;
    this.#searchedAt = state;
    this.#isReading = true;
    void this.search()
      .catch(() => undefined)
      .then((position) => {
        this.position ??= position;
        this.#isReading = false;
        refresh();
      });
  }
}
