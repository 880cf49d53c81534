import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { pageOf } from '@/domain/rows/pages';
import { Observable } from '../base/observable';
import { keepUnchanged } from '../base/same-items';
import type { Span } from '../base/spans';
import type { ChannelView } from './channel-view';
import { looksTheSame, type MessageView } from './message-view';
import type { WatchedPage } from './replica';
import type { View } from './view';

/** A message's `place`, or the end wherever that moves. */
export type Focus = number | 'end';

export interface TimelineState {
  /** Without gaps, oldest first, and followed by the unsent ones if it reaches the end. */
  messages: MessageView[];
  /** `missing`: there is more on that side, but not on this device. */
  older: 'none' | 'held' | 'missing';
  newer: 'none' | 'held' | 'missing';
  /** The places that it covers, with the replies that it leaves out. */
  span: Span;
  /** Those of them that have yet to reach the device. */
  gaps: Span[];
  /** A thread's root, wherever the window is. Null in a channel, or if the device lacks it. */
  root: MessageView | null;
}

export const nothingHeld: TimelineState = {
  messages: [],
  older: 'missing',
  newer: 'missing',
  span: [1, 0],
  gaps: [],
  root: null,
};

/** The pages to hold, the most needed first, and what they show. There is no state until all of them have been read. */
export interface PageWindow {
  pages: WatchedPage[];
  state?: TimelineState;
}

/** Decides what a timeline shows. `refresh` has it asked again, when it has learnt something that the view does not say. */
export type WindowSource = (view: View, channel: ChannelView, focus: Focus, refresh: () => void) => PageWindow;

const OUTSIDE_TIMELINES = new Set<keyof View>(['channels', 'channelsById', 'memberships', 'inbox', 'drafts', 'people']);

function showTheSameIn(channelId: string, before: View, after: View): boolean {
  const { sends, edits } = after.overlay;
  // Names decide whom a waiting text mentions.
  if (before.people !== after.people && (sends.has(channelId) || edits.size > 0)) return false;
  return (
    before.channelsById.get(channelId) === after.channelsById.get(channelId) &&
    (Object.keys(after) as (keyof View)[]).every((key) => OUTSIDE_TIMELINES.has(key) || before[key] === after[key])
  );
}

/** The messages around what the person is looking at, in a channel or a thread. */
export class Timeline {
  /** Null until its pages have been read. */
  readonly state = new Observable<TimelineState | null>(null);
  #pages: WatchedPage[] = [];
  #shown: { view: View; focus: Focus } | undefined;
  /** Set while it is open. */
  #stopWatching: (() => void) | undefined;

  constructor(
    private readonly view: Observable<View>,
    private readonly watchPages: (refs: WatchedPage[]) => () => void,
    private readonly channelId: string,
    private readonly source: WindowSource,
    private focus: Focus,
  ) {
    // Pages that are in memory show in the very first render.
    this.#update();
  }

  /** Follows the data until the returned function is called. */
  open(): () => void {
    const unsubscribe = this.view.subscribe(() => this.#update());
    this.#watch();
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

  readonly #refresh = (): void => {
    this.#shown = undefined;
    this.#update();
  };

  #update(): void {
    const view = this.view.get();
    const [shown, channel] = [this.#shown, view.channelsById.get(this.channelId)];
    this.#shown = { view, focus: this.focus };
    if (!channel || (shown?.focus === this.focus && showTheSameIn(this.channelId, shown.view, view))) return;
    const { pages, state } = this.source(view, channel, this.focus, this.#refresh);
    if (!isDeepEqual(pages, this.#pages)) {
      this.#pages = pages;
      if (this.#stopWatching) this.#watch();
    }
    // The old window stays in sight until the new one has been read.
    if (state) this.#publish(state);
  }

  #watch(): void {
    this.#stopWatching?.();
    this.#stopWatching = this.watchPages(this.#pages);
  }

  #publish(next: TimelineState): void {
    const before = this.state.get();
    const messages = keepUnchanged(before?.messages ?? [], next.messages, looksTheSame);
    const root = before?.root && next.root && looksTheSame(before.root, next.root) ? before.root : next.root;
    const state = { ...next, messages, root };
    const isSame = before?.messages === messages && before.root === root && isDeepEqual(before, state);
    if (!isSame) this.state.set(state);
  }
}
