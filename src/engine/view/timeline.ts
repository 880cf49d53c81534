import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { lastPageOf, pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { Observable } from '../base/observable';
import { keepUnchanged } from '../base/same-items';
import { pageKey, type PageRef } from '../store/keys';
import type { Page } from '../store/pages';
import type { ChannelView } from './channel-view';
import { confirmedMessageView, unsentMessageView, type MessageView } from './message-view';
import type { View } from './view';

/** A position, or the channel's end wherever that moves. */
export type Focus = number | 'end';

export interface TimelineState {
  /** Without gaps, oldest first, and followed by the unsent ones if it reaches the end. */
  messages: MessageView[];
  /** `missing`: there is more on that side, but not on this device. */
  older: 'none' | 'held' | 'missing';
  newer: 'none' | 'held' | 'missing';
}

/** The outbox's view looks entries up by identity, so an equal copy of a change would not do. */
function looksTheSame(before: MessageView, after: MessageView): boolean {
  return before.change === after.change && isDeepEqual(before, after);
}

/** A window of at most five pages around what the person is looking at. */
export class Timeline {
  /** Null until its pages have been read. */
  readonly state = new Observable<TimelineState | null>(null);
  #window = { first: 0, center: 0, last: -1 };
  #shown: { view: View; focus: Focus } | undefined;
  /** Set while it is open. */
  #stopWatching: (() => void) | undefined;

  constructor(
    private readonly view: Observable<View>,
    private readonly watchPages: (refs: PageRef[]) => () => void,
    private readonly channelId: string,
    private focus: Focus,
  ) {
    // Pages that are in memory show in the very first render.
    this.#update();
  }

  /** Follows the data until the returned function is called. */
  open(): () => void {
    const unsubscribe = this.view.subscribe(() => this.#update());
    this.#watchWindow();
    this.#update();
    return () => {
      unsubscribe();
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    };
  }

  lookAt(focus: Focus): void {
    const pageOfFocus = (at: Focus): Focus => (at === 'end' ? at : pageOf(at));
    const hasMoved = pageOfFocus(focus) !== pageOfFocus(this.focus);
    this.focus = focus;
    if (hasMoved) this.#update();
  }

  #update(): void {
    const view = this.view.get();
    if (view === this.#shown?.view && this.focus === this.#shown.focus) return;
    this.#shown = { view, focus: this.focus };
    const channel = view.channels.find(({ id }) => id === this.channelId);
    if (!channel) return;
    const lastPage = lastPageOf(channel);
    const center = this.focus === 'end' ? lastPage : Math.min(pageOf(this.focus), lastPage);
    this.#moveWindow(center);

    const pages = new Map<number, Page | null>();
    for (let number = this.#window.first; number <= this.#window.last; number++) {
      const page = view.pages.get(pageKey(channel.id, number));
      // Keep showing the old window until the new one has been read.
      if (page === undefined) return;
      pages.set(number, page);
    }
    this.#show(view, channel, pages, center);
  }

  /** One page each way, and a second that was already there, so that turning around drops nothing. */
  #moveWindow(center: number): void {
    const old = this.#window;
    const holds = (page: number): boolean => page >= old.first && page <= old.last;
    const first = Math.max(0, holds(center - 2) ? center - 2 : center - 1);
    const last = holds(center + 2) ? center + 2 : center + 1;
    if (first === old.first && last === old.last) return;

    this.#window = { first, center, last };
    if (this.#stopWatching) this.#watchWindow();
  }

  #watchWindow(): void {
    const { first, center, last } = this.#window;
    const refs = Array.from({ length: last - first + 1 }, (_, index) => ({
      channelId: this.channelId,
      page: first + index,
    }));
    refs.sort((one, other) => Math.abs(one.page - center) - Math.abs(other.page - center));
    this.#stopWatching?.();
    this.#stopWatching = this.watchPages(refs);
  }

  #show(view: View, channel: ChannelView, pages: Map<number, Page | null>, center: number): void {
    const lastPage = lastPageOf(channel);
    const isShowable = (page: number): boolean =>
      pages.has(page) && (page === lastPage || pages.get(page)?.whole === true);
    if (!isShowable(center)) return this.state.set({ messages: [], older: 'missing', newer: 'missing' });

    let first = center;
    let last = center;
    while (isShowable(first - 1)) first--;
    while (last < lastPage && isShowable(last + 1)) last++;

    const rows: MessageRow[] = [];
    for (let page = first; page <= last; page++) rows.push(...(pages.get(page)?.messages ?? []));
    let messages = rows.map((row) => confirmedMessageView(view, channel, row));
    if (last === lastPage) {
      const confirmed = new Set(rows.map(({ id }) => id));
      const unsent = view.overlay.sends.get(channel.id)?.filter(({ action }) => !confirmed.has(action.messageId)) ?? [];
      messages = messages.concat(unsent.map((entry) => unsentMessageView(view, channel, entry)));
    }

    const beyond = (page: number): 'held' | 'missing' => (pages.has(page) ? 'missing' : 'held');
    const isAtStart = first === 0 && channel.hasHistory;
    this.#publish({
      messages,
      older: isAtStart ? 'none' : first === 0 ? 'missing' : beyond(first - 1),
      newer: last === lastPage ? 'none' : beyond(last + 1),
    });
  }

  #publish(next: TimelineState): void {
    const before = this.state.get();
    const messages = keepUnchanged(before?.messages ?? [], next.messages, looksTheSame);
    const isSame = before?.older === next.older && before.newer === next.newer && before.messages === messages;
    if (!isSame) this.state.set({ ...next, messages });
  }
}
