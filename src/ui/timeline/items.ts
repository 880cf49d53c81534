import { isOrder } from '@/domain/messages/orders';
import { DAY, MINUTE } from '@/domain/primitives/time';
import { pageOf } from '@/domain/rows/pages';
import { clipSpans, countPositions, type Span } from '@/engine/base/spans';
import type { MessageView } from '@/engine/view/message-view';
import type { TimelineState } from '@/engine/view/timeline';
import { startOfDay } from '../kit/format';
import { isCard } from '../messages/message-words';
import { handedOverAt } from '../parcels/handed-over';

const GROUP_GAP = 5 * MINUTE;
const NOTABLE_DELAY = 2 * MINUTE;
// More than any one day, however long summer time makes it, and less than two.
const CLOCK_TOLERANCE = 1.5 * DAY;

/** The start of an empty channel, of what retention has left, of a thread's replies, or of a day. */
type Divider = { id: 'welcome' | 'removed' | 'replies'; day?: undefined } | { id: string; day: number };

export type Item = MessageView | Divider;

export function isMessage(item: Item | undefined): item is MessageView {
  return item !== undefined && 'text' in item;
}

export function arrivedLate({ arrivedAt, writtenAt }: MessageView): boolean {
  return arrivedAt !== null && arrivedAt - writtenAt > NOTABLE_DELAY;
}

/** Its header says something that the one above would not: a label, or a status that has no text to follow. */
function needsHeader(message: MessageView): boolean {
  const { isPinned, isSaved, alsoInChannel, replyTo, text } = message;
  return (
    isPinned ||
    isSaved ||
    alsoInChannel === true ||
    replyTo !== null ||
    text === '' ||
    isCard(message) ||
    isOrder(message)
  );
}

export function continuesGroup(previous: Item | undefined, message: MessageView): boolean {
  if (!isMessage(previous) || previous.deleted || previous.thread || previous.alsoInChannel || isOrder(previous))
    return false;
  // A page's first message always starts a group, so that loading the page before it changes no row.
  if (message.place !== null && previous.place !== null && pageOf(message.place) !== pageOf(previous.place))
    return false;
  return (
    previous.authorId === message.authorId &&
    previous.content?.sender === message.content?.sender &&
    (message.deleted || !needsHeader(message)) &&
    handedOverAt(previous.change) === handedOverAt(message.change) &&
    arrivedLate(previous) === arrivedLate(message) &&
    Math.abs(message.writtenAt - previous.writtenAt) < GROUP_GAP
  );
}

/** A thread has no dividers for its days, since its times name them. */
export function threadItemsOf({ messages }: TimelineState, threadId: string): Item[] {
  const [first] = messages;
  return first?.id === threadId ? [first, { id: 'replies' }, ...messages.slice(1)] : messages;
}

export function channelItemsOf({ messages, older, newer }: TimelineState, today: number, hasRemoved = false): Item[] {
  if (messages.length === 0)
    return older === 'none' && newer === 'none' ? [{ id: hasRemoved ? 'removed' : 'welcome' }] : [];
  const items: Item[] = hasRemoved && older === 'none' ? [{ id: 'removed' }] : [];
  let day = 0;
  for (const [index, message] of messages.entries()) {
    const ownDay = message.arrivedAt === null ? today : startOfDay(message.arrivedAt);
    // Days never run backwards over a small clock error. A large one is not carried over to later messages.
    const messageDay = day - ownDay > CLOCK_TOLERANCE ? ownDay : Math.max(day, ownDay);
    if (messageDay !== day && (index > 0 || older === 'none'))
      items.push({ id: index > 0 ? `day:${messageDay}:${message.id}` : 'start', day: messageDay });
    // Unsent messages come last and share a day, so they are appended at once.
    if (message.arrivedAt === null) return items.concat(messages.slice(index));
    items.push(message);
    day = messageDay;
  }
  return items;
}

/** The places that this item stands for: its own, and those back to the message before it, over any divider. */
export function placesUpTo(items: Item[], index: number, { span }: Pick<TimelineState, 'span'>): Span | null {
  const item = items[index];
  if (!isMessage(item) || item.place === null) return null;
  const previous = items.slice(Math.max(0, index - 2), index).findLast(isMessage)?.place;
  return [Math.min((previous ?? span[0] - 1) + 1, item.place), item.place];
}

/** How many messages at these places have yet to reach the device. The other holes are replies in threads. */
export function countMissing(places: Span | null, { gaps }: Pick<TimelineState, 'gaps'>): number {
  return places && gaps.length > 0 ? countPositions(clipSpans(gaps, ...places)) : 0;
}

/** The index of the message at a place, or of the one beside the hole that it lies in. -1 outside the span shown. */
export function indexOfPlace(items: Item[], place: number, [first, last]: Span): number {
  if (place < first || place > last) return -1;
  const next = items.findIndex((item) => isMessage(item) && item.place !== null && item.place >= place);
  return next < 0 ? items.findLastIndex(isMessage) : next;
}
