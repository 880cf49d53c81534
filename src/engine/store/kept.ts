import { isOutstanding } from '@/domain/messages/orders';
import type { KeyedRow } from '@/domain/rows/row';
import type { Place } from './keys';
import type { ChannelState, DeviceOptions, HeldFile } from './schema';

// An inbox shows the newest of a channel's mentions first, and fetches the rest as it is scrolled.
const MENTIONS_PER_CHANNEL = 50;

function placesOf(row: KeyedRow): Place[] {
  if (row.kind === 'pin' || row.kind === 'saved') return [row];
  if (row.kind === 'order') return isOutstanding(row) ? [row] : [];
  if (row.kind === 'follow' && row.lastUnread) {
    const { channelId } = row;
    return [row, row.lastUnread, ...row.mentions.slice(0, 1)].map(({ position }) => ({ channelId, position }));
  }
  if (row.kind !== 'attention') return [];
  return [...row.reacted, ...(row.markedUnread ? [row.markedUnread] : [])].map(({ position }) => ({
    channelId: row.id,
    position,
  }));
}

/** The messages that stay on the device without their pages: those pinned, saved, in the inbox or with a kept file. */
export function keptPlaces(
  rows: Iterable<KeyedRow>,
  channels: Iterable<ChannelState>,
  options: DeviceOptions,
): Place[] {
  const places: Place[] = [...options.keptFiles, ...options.keptDocuments];
  const joined = new Set<string>();
  for (const { channelId, hasSnapshot, mentionPositions = [] } of channels) {
    if (hasSnapshot) joined.add(channelId);
    for (const position of mentionPositions.slice(-MENTIONS_PER_CHANNEL)) places.push({ channelId, position });
  }
  for (const row of rows) places.push(...placesOf(row));
  return places.filter(({ channelId }) => joined.has(channelId));
}

/** Tells the files that are no part of the cache, and so are never shed (G14). */
export function keepsFile(options: DeviceOptions): (file: Pick<HeldFile, 'id' | 'channelId'>) => boolean {
  const { keptFiles, keptDocuments, keptOrders = [] } = options;
  const ids = new Set([...keptFiles, ...keptDocuments, ...keptOrders].flatMap(({ fileIds }) => fileIds));
  return ({ id, channelId }) => ids.has(id) || options.keptChannels.includes(channelId);
}
