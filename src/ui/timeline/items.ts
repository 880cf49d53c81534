import { DAY, MINUTE } from '@/domain/primitives/time';
import { PAGE_SIZE, pageOf } from '@/domain/rows/pages';
import type { MessageView } from '@/engine/view/message-view';
import type { TimelineState } from '@/engine/view/timeline';
import { startOfDay } from '../kit/format';

const GROUP_GAP = 5 * MINUTE;
const NOTABLE_DELAY = 2 * MINUTE;
// More than any one day, however long summer time makes it, and less than two.
const CLOCK_TOLERANCE = 1.5 * DAY;

/** The start of the channel, or of a day. */
interface Divider {
  id: string;
  day?: number;
}

export type Item = MessageView | Divider;

export function isMessage(item: Item | undefined): item is MessageView {
  return item !== undefined && 'text' in item;
}

export function arrivedLate({ arrivedAt, writtenAt }: MessageView): boolean {
  return arrivedAt !== null && arrivedAt - writtenAt > NOTABLE_DELAY;
}

export function continuesGroup(previous: Item | undefined, message: MessageView): boolean {
  // A page's first message always starts a group, so that loading the page before it changes no row.
  if (message.position !== null && message.position % PAGE_SIZE === 1) return false;
  return (
    isMessage(previous) &&
    previous.authorId === message.authorId &&
    !previous.deleted &&
    !message.replyTo &&
    arrivedLate(previous) === arrivedLate(message) &&
    Math.abs(message.writtenAt - previous.writtenAt) < GROUP_GAP
  );
}

export function itemsOf({ messages, older }: TimelineState, today: number): Item[] {
  const items: Item[] = older === 'none' ? [{ id: 'start' }] : [];
  let day = 0;
  for (const [index, message] of messages.entries()) {
    const ownDay = message.arrivedAt === null ? today : startOfDay(message.arrivedAt);
    // Days never run backwards over a small clock error. A large one is not carried over to later messages.
    const messageDay = day - ownDay > CLOCK_TOLERANCE ? ownDay : Math.max(day, ownDay);
    if (messageDay !== day && items.length > 0) items.push({ id: `day:${messageDay}:${message.id}`, day: messageDay });
    // Unsent messages come last and share a day, so they are appended at once.
    if (message.arrivedAt === null) return items.concat(messages.slice(index));
    items.push(message);
    day = messageDay;
  }
  return items;
}

/** How many messages just before this item have yet to reach the device. A day's divider may stand in between. */
export function countMissingBefore(items: Item[], index: number): number {
  const [item, before] = [items[index], items.slice(Math.max(0, index - 2), index)];
  const previous = before.findLast(isMessage)?.position ?? (before.some(({ id }) => id === 'start') ? 0 : null);
  return isMessage(item) && item.position !== null && previous !== null ? item.position - previous - 1 : 0;
}

/** The index of the message at a position, or of the one beside the gap that it lies in. -1 if its page is not shown. */
export function indexOfPosition(items: Item[], position: number): number {
  const isOnItsPage = (item: Item): boolean =>
    isMessage(item) && item.position !== null && pageOf(item.position) === pageOf(position);
  if (!items.some(isOnItsPage)) return -1;
  const next = items.findIndex((item) => isMessage(item) && (item.position ?? 0) >= position);
  return next < 0 ? items.findLastIndex(isOnItsPage) : next;
}
