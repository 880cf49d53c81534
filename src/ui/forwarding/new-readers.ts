import type { ChannelView } from '@/engine/view/channel-view';

type Place = Pick<ChannelView, 'private' | 'participants' | 'members' | 'hasHistory'>;

function isClosed(place: Place): boolean {
  return place.private || place.participants !== null;
}

/** Who could read a message in `destination`, and cannot where it is. Anyone may join a public channel. */
export function newReadersOf(source: Place, destination: Place): 'everyone' | 'unknown' | string[] {
  if (!isClosed(source)) return [];
  if (!isClosed(destination)) return 'everyone';
  if (!destination.hasHistory && !destination.participants) return 'unknown';
  const readers = new Set(source.members.map(({ userId }) => userId));
  return destination.members.map(({ userId }) => userId).filter((userId) => !readers.has(userId));
}
