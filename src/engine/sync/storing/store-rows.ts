import { downloadableIdsOf } from '@/domain/messages/files';
import { groupBy } from '@/domain/primitives/group-by';
import { lastPageOf, pageOf } from '@/domain/rows/pages';
import type { KeyedRow, MessageRow, Row } from '@/domain/rows/row';
import { changesMessage, channelIdOf, keyedKindsIn, kindOf, scopeOf } from '@/domain/rows/scope';
import { keepFormerChannelNames } from '../../outbox/former-channels';
import { forgetMessageTexts } from '../../outbox/sent-log';
import { advanceReadMark } from '../../reading/read-mark';
import { dropHeldFile } from '../../store/cache';
import { keysStartingWith, pageKey, parsePageKey, rowKey } from '../../store/keys';
import { updateSyncState } from '../../store/meta';
import { mergeIntoPage } from '../../store/pages';
import { readRow } from '../../store/rows';
import type { ChannelState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';
import { changedMessages } from './changed-messages';
import { summarise } from './channel-summary';
import { putUnlessOlder, storeKeyedRows } from './keyed-rows';
import { moveUnsent } from './moved-conversation';
import { reportReceivedOrders } from './received-orders';

/** Removes all that a membership gave this device (G9). Drafts and the outbox are the person's own. */
async function purgeChannel(transaction: Transaction, channelId: string): Promise<void> {
  transaction.delete('channels', channelId);
  for (const file of await transaction.values('heldFiles'))
    if (file.channelId === channelId) dropHeldFile(transaction, file.id);
  transaction.clear('pages', keysStartingWith(`${channelId}:`));
  transaction.clear('pageUse', keysStartingWith(`${channelId}:`));
  const ranges = keyedKindsIn('channel').map((kind) => keysStartingWith(rowKey(kind, channelId)));
  const found = await Promise.all(ranges.map((range) => transaction.values('rows', range)));
  const dropped = found.flat().filter((row) => scopeOf(row) === 'channel' && channelIdOf(row) === channelId);
  for (const row of dropped) transaction.delete('rows', rowKey(kindOf(row), row.id));
  await keepFormerChannelNames(transaction, dropped);
  await updateSyncState(transaction, ({ evictions }) => ({ evictions: evictions + 1 }));
}

function awaitSnapshot(transaction: Transaction, channelId: string): void {
  const blank = { hasSnapshot: false, latest: null, unreadPositions: [], receivedPosition: 0, backfilledPage: 0 };
  transaction.put('channels', channelId, { channelId, ...blank });
}

export async function readChannelAnew(transaction: Transaction, channelId: string): Promise<void> {
  if (!(await transaction.get('channels', channelId))) return;
  await purgeChannel(transaction, channelId);
  awaitSnapshot(transaction, channelId);
}

/** Another device may have shown what held this one's read mark up. */
async function followReadMark(transaction: Transaction, channelId: string): Promise<void> {
  const channel = await transaction.get('channels', channelId);
  if (channel?.seen?.length) await advanceReadMark(transaction, channel);
}

/** A page can end between a private channel and its membership, and that can have ended by the next. */
async function holdsAsMember(transaction: Transaction, channelId: string): Promise<boolean> {
  const channel = await readRow(transaction, 'channel', channelId);
  return channel !== undefined && scopeOf(channel) === 'channel';
}

async function storeMembership(transaction: Transaction, row: KeyedRow): Promise<void> {
  const channelId = row.id;
  const [held, isStored] = await Promise.all([
    readRow(transaction, 'membership', channelId),
    putUnlessOlder(transaction, row),
  ]);
  if (!isStored) return;
  if (row.kind === 'membership' && row.movedTo) await moveUnsent(transaction, channelId, row.movedTo);
  const active = row.kind === 'membership' && row.active ? row : undefined;
  if (held?.active && held.generation === active?.generation)
    return active.readPosition > held.readPosition ? followReadMark(transaction, channelId) : undefined;
  if (held?.active || (!active && (await holdsAsMember(transaction, channelId))))
    await purgeChannel(transaction, channelId);
  if (active) awaitSnapshot(transaction, channelId);
}

/** A thread has pages of its own, so that it opens without reading its channel's. */
export async function copyIntoThreads(
  transaction: Transaction,
  channelId: string,
  messages: MessageRow[],
): Promise<void> {
  const replies = messages.filter(({ threadId }) => threadId !== undefined);
  const byPage = groupBy(replies, ({ threadId, replyNumber = 0 }) => pageKey(channelId, pageOf(replyNumber), threadId));
  await Promise.all(
    Array.from(byPage, ([key, inPage]) => mergeIntoPage(transaction, { ...parsePageKey(key), whole: false }, inPage)),
  );
}

async function mergeMessages(
  transaction: Transaction,
  channelId: string,
  messages: MessageRow[],
  source: RowSource,
): Promise<{ channel: ChannelState; newer: MessageRow[]; readPosition: number } | undefined> {
  const [channel, membership] = await Promise.all([
    transaction.get('channels', channelId),
    readRow(transaction, 'membership', channelId),
  ]);
  // If its membership is still to come, that brings a snapshot with these in it.
  if (!channel) return undefined;

  const dropFiles = (was: MessageRow | undefined): void => {
    for (const id of was ? downloadableIdsOf(was) : []) dropHeldFile(transaction, id);
  };
  const merging = Array.from(
    groupBy(messages, ({ position }) => pageOf(position)),
    ([page, incoming]) => {
      // The feed is going to bring every message past those that the snapshot covered.
      const isAhead = channel.hasSnapshot && (channel.latest === null || page > lastPageOf(channel));
      return mergeIntoPage(transaction, { channelId, page, whole: source === 'pages' || isAhead }, incoming, dropFiles);
    },
  );
  const newer = (await Promise.all(merging)).flat();
  await copyIntoThreads(transaction, channelId, newer);
  return { channel, newer, readPosition: membership?.readPosition ?? 0 };
}

/** Messages come one by one from the feed, or in whole pages. */
type RowSource = 'feed' | 'pages';

async function storeMessages(transaction: Transaction, messages: MessageRow[], source: RowSource): Promise<void> {
  const merging = Array.from(
    groupBy(messages, (message) => message.channelId),
    ([channelId, inChannel]) => mergeMessages(transaction, channelId, inChannel, source),
  );
  // Channels share no pages, so they wait for the disk together. They do share the outbox and its counter.
  for (const merged of await Promise.all(merging)) {
    if (!merged?.newer.length) continue;
    await summarise(transaction, merged.channel, merged.newer, merged.readPosition);
    const deleted = merged.newer.filter((row) => row.deleted && row.authorId === transaction.environment.accountId);
    await forgetMessageTexts(transaction, deleted);
  }
}

export async function storeRows(transaction: Transaction, rows: Row[], source: RowSource): Promise<void> {
  const keyed = rows.filter((row) => row.kind !== 'message').filter((row) => !changesMessage(kindOf(row)));
  // Memberships go first, since they decide which other rows the device keeps.
  for (const row of keyed) if (kindOf(row) === 'membership') await storeMembership(transaction, row);
  const others = keyed.filter((row) => kindOf(row) !== 'membership');
  await storeKeyedRows(transaction, others);
  for (const row of keyed) if (row.kind === 'attention') await followReadMark(transaction, row.id);
  const messages = rows.filter((row) => row.kind === 'message');
  await storeMessages(transaction, messages, source);
  const parts = rows.filter((row) => row.kind === 'tick' || row.kind === 'reactions');
  await storeMessages(transaction, await changedMessages(transaction, parts), 'feed');
  await reportReceivedOrders(transaction, rows);
}
