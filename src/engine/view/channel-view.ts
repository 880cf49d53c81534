import type { MessageRow, RowOf } from '@/domain/rows';
import type { Directory } from './directory';
import type { Overlay } from './overlay';
import type { ReplicaData } from './replica';

export interface ChannelView {
  id: string;
  name: string;
  private: boolean;
  general: boolean;
  joined: boolean;
  /** False until the device knows what has been written in it. */
  hasHistory: boolean;
  latest: MessageRow | null;
  readPosition: number;
  deliveredPosition: number;
  unreadCount: number;
  firstUnreadPosition: number | null;
  members: RowOf<'member'>[];
}

const NO_MEMBERS: RowOf<'member'>[] = [];

export function channelViewsOf(directory: Directory, states: ReplicaData['channels'], overlay: Overlay): ChannelView[] {
  const channels = new Map<string, Pick<ChannelView, 'id' | 'name' | 'private' | 'general'>>();
  for (const [id, created] of overlay.createdChannels) {
    channels.set(id, { id, name: created.name, private: created.private, general: false });
  }
  for (const row of directory.channels) channels.set(row.id, row);

  const views = Array.from(channels.values(), ({ id, name, private: isPrivate, general }): ChannelView => {
    const membership = directory.memberships.get(id);
    const state = states.get(id);
    const readPosition = Math.max(membership?.readPosition ?? 0, overlay.readPositions.get(id) ?? 0);
    const unread = state?.unreadPositions.filter((position) => position > readPosition) ?? [];
    return {
      id,
      name,
      private: isPrivate,
      general,
      joined: overlay.joined.get(id) ?? membership?.active ?? false,
      hasHistory: state?.hasSnapshot ?? overlay.createdChannels.has(id),
      latest: state?.latest ?? null,
      readPosition,
      deliveredPosition: membership?.deliveredPosition ?? 0,
      unreadCount: unread.length,
      firstUnreadPosition: unread[0] ?? null,
      members: directory.membersByChannel.get(id) ?? NO_MEMBERS,
    };
  });
  return views.sort(
    (first, second) => Number(second.general) - Number(first.general) || first.name.localeCompare(second.name),
  );
}
