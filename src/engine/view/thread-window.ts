import { isExpired } from '@/domain/messages/expiry';
import { firstPositionOf, PAGE_SIZE, pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import type { Span } from '../base/spans';
import { pageKey } from '../store/keys';
import type { ChannelView } from './channel-view';
import {
  confirmedMessageView,
  findMessageView,
  messageViewAt,
  unsentMessageView,
  type MessageView,
} from './message-view';
import { findSend } from './overlay';
import { nearestFirst, widenBy } from './page-range';
import type { WatchedPage } from './replica';
import { RootFinder } from './root-finder';
import { nothingHeld, type Focus, type TimelineState, type WindowSource } from './timeline';
import type { View } from './view';

interface Held {
  threadId: string;
  root: MessageView | undefined;
  /** Those of the pages in `range`, in order. */
  replies: MessageRow[];
  range: Span;
  lastNumber: number;
}

/** The messages without a gap between them that come nearest to the focus. */
function runAround(messages: MessageView[], focus: Focus): MessageView[] {
  const placeAt = (index: number): number => messages[index]?.place ?? NaN;
  let first = Math.max(
    0,
    messages.findLastIndex(({ place }) => focus === 'end' || (place ?? 0) <= focus),
  );
  let last = first;
  while (placeAt(first - 1) === placeAt(first) - 1) first--;
  while (placeAt(last + 1) === placeAt(last) + 1) last++;
  return messages.slice(first, last + 1);
}

function stateOf(view: View, channel: ChannelView, held: Held, focus: Focus): TimelineState {
  const { threadId, root, replies, range, lastNumber } = held;
  const all = replies.map((row) => ({ ...confirmedMessageView(view, channel, row), place: row.replyNumber ?? null }));
  const run = runAround(root && range[0] === 0 ? [{ ...root, place: 0 }, ...all] : all, focus);
  const [first, last] = [run[0]?.place ?? Infinity, run.at(-1)?.place ?? -1];
  const reachesEnd = range[1] >= pageOf(lastNumber) && last >= (replies.at(-1)?.replyNumber ?? last);

  const confirmed = new Set(replies.map(({ id }) => id));
  const sends = reachesEnd ? (view.overlay.replies.get(threadId) ?? []) : [];
  const unsent = sends.filter(({ action }) => !confirmed.has(action.messageId));
  return {
    messages: [
      ...run.filter((message) => message.place === 0 || !isExpired(message)),
      ...unsent.map((entry) => unsentMessageView(view, channel, entry)),
    ],
    span: run.length > 0 ? [first, last] : [1, 0],
    gaps: [],
    root: root ?? null,
    older: first === 0 ? 'none' : range[0] > 0 && first === firstPositionOf(range[0]) ? 'held' : 'missing',
    newer: last >= lastNumber ? 'none' : last === firstPositionOf(range[1] + 1) - 1 ? 'held' : 'missing',
  };
}

/** A root and a few pages of its replies. Replies are numbered without gaps, so the root's count says what is missing. */
export function threadWindow(threadId: string, searchForRoot: () => Promise<number | undefined>): WindowSource {
  const finder = new RootFinder(threadId, searchForRoot);
  let range: Span = [0, -1];
  return (view, channel, focus, refresh) => {
    const channelId = channel.id;
    finder.update(view, channel, refresh);
    const { position = null, isSearching } = finder;
    if (position === null && !findSend(view.overlay, channelId, threadId)) {
      const pages = [{ channelId, threadId, page: 0, needs: isSearching ? ('nothing' as const) : undefined }];
      const unsent = view.overlay.replies.get(threadId)?.map((entry) => unsentMessageView(view, channel, entry)) ?? [];
      return { pages, state: isSearching ? undefined : { ...nothingHeld, messages: unsent } };
    }

    const rootPages = position === null ? [] : [{ channelId, page: pageOf(position), needs: position }];
    const found = messageViewAt(view, { channelId, messageId: threadId, position });
    // A waiting root has no position, and a restore of the server can give it another.
    const root = typeof found === 'object' ? found : findMessageView(view, channelId, threadId);
    if (!root && found === undefined) return { pages: rootPages };
    const counted = root?.thread?.lastNumber ?? view.follows.get(threadId)?.lastUnread?.number ?? 0;

    const center = pageOf(focus === 'end' ? counted : Math.min(focus, counted));
    const pageAt = (page: number): MessageRow[] | null | undefined => {
      const held = view.pages.get(pageKey(channelId, page, threadId));
      return held && held.messages;
    };
    // Expired replies are not shown, so nobody could scroll past them.
    let [first, last] = [center - 1, center + 1];
    while (pageAt(first)?.some(isExpired)) first--;
    while (pageAt(last)?.some(isExpired)) last++;
    range = widenBy([first, last], range);
    const numbers = nearestFirst(range, center);
    const replyPages = numbers.map((page): WatchedPage => {
      const held = pageAt(page);
      const lacksSome = held !== undefined && (held?.length ?? 0) < Math.min(PAGE_SIZE, counted - page * PAGE_SIZE);
      return { channelId, threadId, page, needs: lacksSome ? undefined : 'nothing' };
    });
    const pages = [...rootPages, ...replyPages];
    if (numbers.some((page) => pageAt(page) === undefined)) return { pages };

    const replies = numbers.toSorted((one, other) => one - other).flatMap((page) => pageAt(page) ?? []);
    return { pages, state: stateOf(view, channel, { threadId, root, replies, range, lastNumber: counted }, focus) };
  };
}
