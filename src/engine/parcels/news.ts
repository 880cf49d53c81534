import { callOf } from '@/domain/messages/mentioned';
import type { ParcelNews } from '@/domain/parcels/contents';
import { groupBy } from '@/domain/primitives/group-by';
import type { Pull } from '@/domain/protocol/exchange';
import type { BatchResult, Head } from '@/domain/protocol/operations';
import { pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { isConversationId } from '@/domain/workspace/conversations';
import { pageKey, parsePageKey } from '../store/keys';
import { readSyncState, updateSyncState } from '../store/meta';
import { readMessagesAt, readPage } from '../store/pages';
import { readRow } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { storeExchange } from '../sync/metered/store-exchange';
import { settleAgainstStore } from '../sync/storing/settle';
import { storeChannelSnapshot } from '../sync/storing/store-answers';

/** Each message counts once, as the first of these that it is. */
export interface ForYou {
  orders: number;
  mentions: number;
  direct: number;
}

export function countForYou(messages: MessageRow[], accountId: string): ForYou {
  const counts = { orders: 0, mentions: 0, direct: 0 };
  for (const message of messages) {
    if (message.wording) counts.orders++;
    else if (callOf(message, accountId)) counts.mentions++;
    else if (isConversationId(message.channelId)) counts.direct++;
  }
  return counts;
}

async function findHeld(transaction: Transaction, messages: MessageRow[]): Promise<Set<string>> {
  const keys = new Set(messages.map(({ channelId, position }) => pageKey(channelId, pageOf(position))));
  const pages = await Promise.all(Array.from(keys, (key) => readPage(transaction, parsePageKey(key))));
  const held = new Set(pages.flatMap((page) => page?.messages.map(({ id }) => id) ?? []));
  return new Set(messages.map(({ id }) => id).filter((id) => held.has(id)));
}

async function findUnread(transaction: Transaction, messages: MessageRow[]): Promise<MessageRow[]> {
  const unread: MessageRow[] = [];
  for (const [channelId, inChannel] of groupBy(messages, (message) => message.channelId)) {
    const { readPosition = Infinity } = (await readRow(transaction, 'membership', channelId)) ?? {};
    unread.push(...inChannel.filter(({ position }) => position > readPosition));
  }
  return unread;
}

/** Stores what an answer brings, however old it is by now. Returns the unread messages that are new to the device. */
export async function storeNews(
  transaction: Transaction,
  pull: Pull,
  { head, results }: BatchResult,
  news: ParcelNews,
): Promise<MessageRow[]> {
  const { cursor, exchangedAt } = await readSyncState(transaction);
  // A snapshot would lack whatever the device has passed since it was read.
  if (cursor === null || cursor > head.seq) return [];
  const messages = [news, ...news.channels]
    .flatMap(({ rows }) => rows)
    .filter((row) => row.kind === 'message')
    .filter(({ authorId, deleted }) => authorId !== transaction.environment.accountId && !deleted);
  const heldBefore = await findHeld(transaction, messages);

  await storeExchange(transaction, pull, { ...news, head, results: [] });
  // The news was read after the parcel had been applied.
  await settleAgainstStore(transaction, news.rows, cursor, Math.max(0, ...results.map(({ seq }) => seq)));
  for (const snapshot of news.channels) await storeChannelSnapshot(transaction, snapshot);
  // The device is level with the server of some time ago, which must not put off its next sync.
  await updateSyncState(transaction, () => ({ exchangedAt }));

  const unread = await findUnread(transaction, [...new Map(messages.map((row) => [row.id, row])).values()]);
  const arrived = await findHeld(transaction, unread);
  return unread.filter(({ id }) => arrived.has(id) && !heldBefore.has(id));
}

/** An answer older than the one before knows less, unless it has moved the cursor. */
export async function noteLeftOut(transaction: Transaction, head: Head, counts: ParcelNews['leftOut']): Promise<void> {
  const { cursor, leftOut } = await readSyncState(transaction);
  if (cursor === null || cursor >= head.seq || (leftOut?.cursor === cursor && leftOut.upTo > head.seq)) return;
  await updateSyncState(transaction, () => ({ leftOut: { cursor, upTo: head.seq, counts } }));
}

/** The server's counts, less what the device holds from an earlier answer, a push or a later sync. */
export async function countLeftOut(
  transaction: Transaction,
  head: Head,
  news: ParcelNews,
): Promise<ParcelNews['leftOut']> {
  const brought = new Set([news, ...news.channels].flatMap(({ rows }) => rows.map(({ id }) => id)));
  const isCounted = ({ id, seq, authorId, deleted }: MessageRow): boolean =>
    seq > news.cursor &&
    seq <= head.seq &&
    !brought.has(id) &&
    !deleted &&
    authorId !== transaction.environment.accountId;
  const counts = news.leftOut.map(async ([channelId, count]): Promise<[string, number]> => {
    const last = (await transaction.get('channels', channelId))?.latest?.position ?? 0;
    const newest = await readMessagesAt(transaction, channelId, Math.max(1, last - count - brought.size), last);
    return [channelId, count - newest.filter(isCounted).length];
  });
  return (await Promise.all(counts)).filter(([, count]) => count > 0);
}
