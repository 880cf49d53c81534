import type { ParcelNews } from '@/domain/parcels/contents';
import { groupBy } from '@/domain/primitives/group-by';
import type { Pull } from '@/domain/protocol/exchange';
import type { Head } from '@/domain/protocol/operations';
import { pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { pageKey, parsePageKey } from '../store/keys';
import { readSyncState, updateSyncState } from '../store/meta';
import { readMessagesAt, readPage } from '../store/pages';
import { readRow } from '../store/rows';
import type { Transaction } from '../store/transaction';
import { storeExchange } from '../sync/metered/store-exchange';
import { storeChannelSnapshot } from '../sync/storing/store-answers';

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

/** Stores what an answer brings, however old it is by now. Returns how many unread messages are new to the device. */
export async function storeNews(transaction: Transaction, pull: Pull, head: Head, news: ParcelNews): Promise<number> {
  const { cursor, exchangedAt } = await readSyncState(transaction);
  // A snapshot would lack whatever the device has passed since it was read.
  if (cursor === null || cursor > head.seq) return 0;
  const messages = [news, ...news.channels]
    .flatMap(({ rows }) => rows)
    .filter((row) => row.kind === 'message')
    .filter(({ authorId, deleted }) => authorId !== transaction.environment.accountId && !deleted);
  const heldBefore = await findHeld(transaction, messages);

  await storeExchange(transaction, pull, { ...news, head, results: [] });
  for (const snapshot of news.channels) await storeChannelSnapshot(transaction, snapshot);
  // The device is level with the server of some time ago, which must not put off its next sync.
  await updateSyncState(transaction, () => ({ exchangedAt }));

  const arrived = await findHeld(transaction, await findUnread(transaction, messages));
  return [...arrived].filter((id) => !heldBefore.has(id)).length;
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
