import { fileIdsOf } from '@/domain/messages/files';
import { groupBy } from '@/domain/primitives/group-by';
import { lastPageOf, pageOf } from '@/domain/rows/pages';
import type { MessageRow, Row, RowOf } from '@/domain/rows/row';
import { keepFormerChannelNames } from '../outbox/former-channels';
import { forgetMessageTexts } from '../outbox/sent-log';
import { advanceReadMark } from '../reading/read-mark';
import { dropHeldFile } from '../store/cache';
import { updateSyncState } from '../store/meta';
import { mergeIntoPage } from '../store/pages';
import { readRow } from '../store/rows';
import { keysStartingWith, rowKey, type ChannelState } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { summarise } from './channel-summary';

/** Removes all that a membership gave this device (G9). Drafts and the outbox are the person's own. */
async function purgeChannel(transaction: Transaction, channelId: string): Promise<void> {
  transaction.delete('channels', channelId);
  for (const file of await transaction.values('heldFiles'))
    if (file.channelId === channelId) dropHeldFile(transaction, file.id);
  transaction.clear('pages', keysStartingWith(`${channelId}:`));
  transaction.clear('pageUse', keysStartingWith(`${channelId}:`));
  transaction.clear('rows', keysStartingWith(rowKey('member', `${channelId}:`)));
  const channel = await readRow(transaction, 'channel', channelId);
  if (channel?.private) {
    transaction.delete('rows', rowKey('channel', channelId));
    await keepFormerChannelNames(transaction, [channel]);
  }
  await updateSyncState(transaction, ({ evictions }) => ({ evictions: evictions + 1 }));
}

/** Another device may have shown what held this one's read mark up. */
async function followReadMark(transaction: Transaction, channelId: string): Promise<void> {
  const channel = await transaction.get('channels', channelId);
  if (channel?.seen?.length) await advanceReadMark(transaction, channel);
}

async function storeMembership(transaction: Transaction, membership: RowOf<'membership'>): Promise<void> {
  const held = await readRow(transaction, 'membership', membership.id);
  if (held && held.seq >= membership.seq) return;
  transaction.put('rows', rowKey('membership', membership.id), membership);

  const continues = held?.active && membership.active && held.generation === membership.generation;
  if (continues)
    return membership.readPosition > held.readPosition ? followReadMark(transaction, membership.id) : undefined;
  if (held?.active) await purgeChannel(transaction, membership.id);
  if (!membership.active) return;
  transaction.put('channels', membership.id, {
    channelId: membership.id,
    hasSnapshot: false,
    latest: null,
    unreadPositions: [],
    receivedPosition: 0,
    backfilledPage: 0,
  });
}

async function storePlainRow(transaction: Transaction, row: Exclude<Row, MessageRow>): Promise<void> {
  if (row.kind === 'member' && !(await transaction.get('channels', row.channelId))) return;
  const key = rowKey(row.kind, row.id);
  if (row.seq > ((await transaction.get('rows', key))?.seq ?? 0)) transaction.put('rows', key, row);
}

interface Merged {
  channel: ChannelState;
  newer: MessageRow[];
  readPosition: number;
}

async function mergeMessages(
  transaction: Transaction,
  channelId: string,
  messages: MessageRow[],
  source: RowSource,
): Promise<Merged | undefined> {
  const [channel, membership] = await Promise.all([
    transaction.get('channels', channelId),
    readRow(transaction, 'membership', channelId),
  ]);
  // If its membership is still to come, that brings a snapshot with these in it.
  if (!channel) return undefined;

  const dropFiles = (was: MessageRow | undefined): void => {
    for (const id of fileIdsOf(was?.attachments ?? [])) dropHeldFile(transaction, id);
  };
  const merging = Array.from(
    groupBy(messages, ({ position }) => pageOf(position)),
    ([page, incoming]) => {
      // The feed is going to bring every message past those that the snapshot covered.
      const isAhead = channel.hasSnapshot && (channel.latest === null || page > lastPageOf(channel));
      return mergeIntoPage(transaction, { channelId, page, whole: source === 'pages' || isAhead }, incoming, dropFiles);
    },
  );
  return { channel, newer: (await Promise.all(merging)).flat(), readPosition: membership?.readPosition ?? 0 };
}

async function followMerge(transaction: Transaction, { channel, newer, readPosition }: Merged): Promise<void> {
  if (newer.length > 0) await summarise(transaction, channel, newer, readPosition);
  const ownDeleted = newer.filter(({ deleted, authorId }) => deleted && authorId === transaction.environment.accountId);
  await forgetMessageTexts(
    transaction,
    ownDeleted.map(({ id }) => id),
  );
}

/** Messages come one by one from the feed, or in whole pages. */
type RowSource = 'feed' | 'pages';

export async function storeRows(transaction: Transaction, rows: Row[], source: RowSource): Promise<void> {
  for (const row of rows) if (row.kind === 'membership') await storeMembership(transaction, row);
  await Promise.all(
    rows
      .filter((row) => row.kind !== 'membership' && row.kind !== 'message')
      .map((row) => storePlainRow(transaction, row)),
  );
  const messages = rows.filter((row) => row.kind === 'message');
  const merging = Array.from(
    groupBy(messages, (message) => message.channelId),
    ([channelId, inChannel]) => mergeMessages(transaction, channelId, inChannel, source),
  );
  // Channels share no pages, so they wait for the disk together. They do share the outbox and its counter.
  for (const merged of await Promise.all(merging)) if (merged) await followMerge(transaction, merged);
}
