import { isGone } from '@/domain/messages/expiry';
import { showsInChannel } from '@/domain/messages/threads';
import { firstPositionOf, lastPageOf, PAGE_SIZE, pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { clipSpans, countPositions, spansOf, subtractSpans, type Span } from '../base/spans';
import { pageKey } from '../store/keys';
import type { Page } from '../store/pages';
import type { ChannelView } from './channel-view';
import { confirmedMessageView, unsentMessageView } from './message-view';
import { nearestFirst, widenBy } from './page-range';
import { indexOfPage, pageAtIndex } from './removed';
import { nothingHeld, type TimelineState, type WindowSource } from './timeline';
import type { View } from './view';

// More than a screen holds.
const SHOWN_ON_EACH_SIDE = 40;

// The window counts pages without those that retention has emptied, so it never reads or fetches one of them.
type PageAt = (page: number) => Page | null | undefined;

function isShown(row: MessageRow): boolean {
  return showsInChannel(row) && !isGone(row);
}

/** The last page stays, since waiting messages follow it. */
function emptiedPagesOf(channel: ChannelView): Span[] {
  return clipSpans(channel.removed?.pages ?? [], 0, lastPageOf(channel) - 1);
}

/** A page counts as whole if all that it lacks was left for a better link, so that a list reads on past that. */
function pageInMemory(view: View, { id, waiting }: ChannelView, page: number): ReturnType<PageAt> {
  const held = view.pages.get(pageKey(id, page));
  const left = countPositions(clipSpans(waiting, firstPositionOf(page), firstPositionOf(page + 1) - 1));
  const messages = held?.messages ?? [];
  return left > 0 && left + messages.length >= PAGE_SIZE ? { whole: true, messages } : held;
}

/** One page from the center, or as many as it takes to get past replies that only their threads show. */
function reach(pageAt: PageAt, center: number, step: 1 | -1): number {
  let shown = 0;
  for (let number = center + step; ; number += step) {
    const page = pageAt(number);
    shown += page?.messages.filter(isShown).length ?? 0;
    if (!page?.whole || shown >= SHOWN_ON_EACH_SIDE) return number;
  }
}

function stateOf(view: View, channel: ChannelView, pageAt: PageAt, center: number): TimelineState {
  const emptied = emptiedPagesOf(channel);
  const lastPage = indexOfPage(emptied, lastPageOf(channel));
  const isShowable = (page: number): boolean =>
    pageAt(page) !== undefined && (page === lastPage || pageAt(page)?.whole === true);
  if (!isShowable(center)) return nothingHeld;

  let [first, last] = [center, center];
  while (isShowable(first - 1)) first--;
  while (last < lastPage && isShowable(last + 1)) last++;

  const rows: MessageRow[] = [];
  for (let page = first; page <= last; page++) rows.push(...(pageAt(page)?.messages ?? []));
  let messages = rows.filter(isShown).map((row) => confirmedMessageView(view, channel, row));
  if (last === lastPage) {
    const confirmed = new Set(rows.map(({ id }) => id));
    const sends = view.overlay.sends.get(channel.id) ?? [];
    const unsent = sends.filter(({ action }) => !confirmed.has(action.messageId) && showsInChannel(action));
    messages = messages.concat(unsent.map((entry) => unsentMessageView(view, channel, entry)));
  }

  const beyond = (page: number): 'held' | 'missing' => (pageAt(page) === undefined ? 'held' : 'missing');
  const isAtStart = first === 0 && channel.hasHistory;
  const end = Math.min(firstPositionOf(pageAtIndex(emptied, last + 1)) - 1, channel.latest?.position ?? 0);
  const span: Span = [firstPositionOf(pageAtIndex(emptied, first - 1) + 1), end];
  const removed = emptied.map(([from, to]): Span => [firstPositionOf(from), firstPositionOf(to + 1) - 1]);
  const isComplete = rows.length > span[1] - span[0];
  return {
    messages,
    span,
    gaps: isComplete
      ? []
      : subtractSpans(subtractSpans([span], removed), spansOf(rows.map(({ position }) => position))),
    root: null,
    older: isAtStart ? 'none' : first === 0 ? 'missing' : beyond(first - 1),
    newer: last === lastPage ? 'none' : beyond(last + 1),
  };
}

/** A few pages of a channel, without the replies that only their threads show. */
export function channelWindow(): WindowSource {
  let range: Span = [0, -1];
  return (view, channel, focus) => {
    const lastPage = lastPageOf(channel);
    const emptied = emptiedPagesOf(channel);
    const center = indexOfPage(emptied, focus === 'end' ? lastPage : Math.min(pageOf(focus), lastPage));
    const inMemory: PageAt = (page) => pageInMemory(view, channel, pageAtIndex(emptied, page));
    const [first, last] = (range = widenBy([reach(inMemory, center, -1), reach(inMemory, center, 1)], range));
    const numbers = nearestFirst(range, center);
    // A metered device fetches a page only when the person asks for it.
    const needs = view.options.metered ? ('nothing' as const) : undefined;
    const pages = numbers.map((page) => ({ channelId: channel.id, page: pageAtIndex(emptied, page), needs }));
    if (numbers.some((page) => inMemory(page) === undefined)) return { pages };
    const inRange: PageAt = (page) => (page >= first && page <= last ? inMemory(page) : undefined);
    return { pages, state: stateOf(view, channel, inRange, center) };
  };
}
