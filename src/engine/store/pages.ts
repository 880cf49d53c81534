import { packRows, unpackRows, type PackedRow } from '@/domain/rows/packed-rows';
import { PAGE_SIZE, pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { keysStartingWith, pageKey, type PageRef } from './keys';
import type { StoredPage } from './schema';
import type { Transaction } from './transaction';

export interface Page {
  /** False while it holds only the rows that the feed happened to bring. */
  whole: boolean;
  messages: MessageRow[];
}

export function unpackPage(stored: StoredPage | undefined): Page | undefined {
  if (!stored || 'messages' in stored) return stored;
  return { whole: stored.whole, messages: unpackRows(JSON.parse(stored.packed) as PackedRow[]) as MessageRow[] };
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
  const { channelId, page } = target;
  const key = pageKey(channelId, page);
  const held = unpackPage(await transaction.get('pages', key));
  const byPosition = new Map(held?.messages.map((message) => [message.position, message]));
  const newer = incoming.filter(({ id, seq, position }) => {
    const was = byPosition.get(position);
    // A push from a restored server can bring another message for a position. The snapshot to come will replace it.
    return !was || (was.id === id && seq >= was.seq);
  });
  for (const message of newer) {
    if (message.deleted) onDeleted?.(byPosition.get(message.position));
    byPosition.set(message.position, message);
  }

  const whole = target.whole || held?.whole === true || byPosition.size === PAGE_SIZE;
  if (newer.length === 0 && whole === held?.whole) return newer;

  const messages = [...byPosition.values()].sort((first, second) => first.position - second.position);
  const packed = JSON.stringify(packRows(messages));
  // One character beyond Latin-1 makes the browser store two bytes for each.
  const bytes = 2 * packed.length;
  transaction.put('pages', key, { whole, packed });
  transaction.put('pageUse', key, { channelId, page, bytes, usedAt: transaction.environment.now() });
  return newer;
}

export async function readHeldMessages(transaction: Transaction, channelId: string): Promise<MessageRow[]> {
  return (await transaction.values('pages', keysStartingWith(`${channelId}:`))).flatMap(
    (page) => unpackPage(page)?.messages ?? [],
  );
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

/** Newest pages first, since that is where most links point. */
export async function findHeldMessage(
  transaction: Transaction,
  channelId: string,
  messageId: string,
): Promise<MessageRow | undefined> {
  const uses = await transaction.values('pageUse', keysStartingWith(`${channelId}:`));
  for (const { page } of uses.sort((first, second) => second.page - first.page)) {
    const found = unpackPage(await transaction.get('pages', pageKey(channelId, page)))?.messages.find(
      ({ id }) => id === messageId,
    );
    if (found) return found;
  }
  return undefined;
}
