import { isGone } from '@/domain/messages/expiry';
import { withLaterTicks } from '@/domain/messages/ticks';
import { packRows, unpackRows, type PackedRow } from '@/domain/rows/packed-rows';
import { PAGE_SIZE, pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { keyOfPage, keysStartingWith, pageKey, type PageRef, type Place } from './keys';
import { withParts, type MessagePart } from './message-parts';
import type { StoredPage } from './schema';
import type { Transaction } from './transaction';

export interface Page {
  /** False while it holds only the rows that the feed happened to bring. */
  whole: boolean;
  messages: MessageRow[];
  /** Changes to messages that it lacks. An answer that is on its way may have been read before them. */
  early?: MessagePart[];
}

export function unpackPage(stored: StoredPage | undefined): Page | undefined {
  if (!stored || 'messages' in stored) return stored;
  const { packed, ...rest } = stored;
  return { ...rest, messages: unpackRows(JSON.parse(packed) as PackedRow[]) as MessageRow[] };
}

export async function readPage(transaction: Transaction, ref: PageRef): Promise<Page | undefined> {
  return unpackPage(await transaction.get('pages', keyOfPage(ref)));
}

/** Returns the bytes that it takes. */
export function writePage(transaction: Transaction, ref: PageRef, { whole, messages, early = [] }: Page): number {
  const { channelId, page, threadId } = ref;
  const packed = JSON.stringify(packRows(messages));
  const hasEarly = early.length > 0;
  // One character beyond Latin-1 makes the browser store two bytes for each.
  const bytes = 2 * (packed.length + (hasEarly ? JSON.stringify(early).length : 0));
  const oldestAt = Math.min(...messages.map((message) => (isGone(message) ? Infinity : message.arrivedAt)));
  const use = {
    channelId,
    page,
    ...(threadId && { threadId }),
    bytes,
    oldestAt,
    usedAt: transaction.environment.now(),
  };
  transaction.put('pages', keyOfPage(ref), { whole, packed, ...(hasEarly && { early }) });
  transaction.put('pageUse', keyOfPage(ref), use);
  return bytes;
}

/**
 * Writes the rows that are not older than those held, and returns them. An equal one may have a field that an earlier
 * release dropped. The feed writes into pages that are not whole as well, so a history page that it has overtaken is
 * up to date the moment it is stored.
 */
export async function mergeIntoPage(
  transaction: Transaction,
  target: PageRef & { whole: boolean },
  incoming: MessageRow[],
  onDeleted?: (was: MessageRow | undefined) => void,
): Promise<MessageRow[]> {
  const held = await readPage(transaction, target);
  const byPosition = new Map(held?.messages.map((message) => [message.position, message]));
  const notOlder = incoming.filter(({ id, seq, position }) => {
    const was = byPosition.get(position);
    // A push from a restored server can bring another message for a position. The snapshot to come will replace it.
    return !was || (was.id === id && seq >= was.seq);
  });
  const newer = notOlder.map((message) => {
    const { ticks } = byPosition.get(message.position) ?? {};
    return withParts(ticks ? { ...message, ticks: withLaterTicks(message, ticks) } : message, held?.early ?? []);
  });
  for (const message of newer) {
    if (message.deleted) onDeleted?.(byPosition.get(message.position));
    byPosition.set(message.position, message);
  }

  const whole = target.whole || held?.whole === true || byPosition.size === PAGE_SIZE;
  if (newer.length === 0 && whole === held?.whole) return newer;

  const messages = [...byPosition.values()].sort((first, second) => first.position - second.position);
  const early = held?.early?.filter(({ messageId, position }) => byPosition.get(position)?.id !== messageId);
  writePage(transaction, target, { whole, messages, early });
  return newer;
}

/** The keys of a channel's own pages, newest first. */
async function heldPageKeys(transaction: Transaction, channelId: string): Promise<string[]> {
  return (await transaction.values('pageUse', keysStartingWith(`${channelId}:`)))
    .filter(({ threadId }) => threadId === undefined)
    .sort((first, second) => second.page - first.page)
    .map(keyOfPage);
}

export async function readHeldMessages(transaction: Transaction, channelId: string): Promise<MessageRow[]> {
  const pages = (await heldPageKeys(transaction, channelId)).map((key) => transaction.get('pages', key));
  return (await Promise.all(pages)).flatMap((page) => unpackPage(page)?.messages ?? []);
}

/** Returns the messages that the device holds at these positions, in order. */
export async function readMessagesAt(
  transaction: Transaction,
  channelId: string,
  first: number,
  last: number,
): Promise<MessageRow[]> {
  const numbers = Array.from({ length: pageOf(last) - pageOf(first) + 1 }, (_, index) => pageOf(first) + index);
  const pages = await Promise.all(numbers.map((page) => transaction.get('pages', pageKey(channelId, page))));
  return pages
    .flatMap((page) => unpackPage(page)?.messages ?? [])
    .filter(({ position }) => position >= first && position <= last);
}

export async function readMessageAt(transaction: Transaction, place: Place): Promise<MessageRow | undefined> {
  return (await readMessagesAt(transaction, place.channelId, place.position, place.position))[0];
}

/** Newest pages first, since that is where most links point. */
export async function findHeldMessage(
  transaction: Transaction,
  channelId: string,
  messageId: string,
): Promise<MessageRow | undefined> {
  for (const key of await heldPageKeys(transaction, channelId)) {
    const stored = await transaction.get('pages', key);
    if (stored && 'packed' in stored && !stored.packed.includes(messageId)) continue;
    const found = unpackPage(stored)?.messages.find(({ id }) => id === messageId);
    if (found) return found;
  }
  return undefined;
}
