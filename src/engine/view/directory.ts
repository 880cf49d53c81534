import type { RowOf } from '@/domain/rows';
import type { ReplicaData } from './replica-data';

/** The stored rows, sorted by kind. */
export interface Directory {
  people: ReadonlyMap<string, RowOf<'person'>>;
  channels: RowOf<'channel'>[];
  memberships: ReadonlyMap<string, RowOf<'membership'>>;
  membersByChannel: ReadonlyMap<string, RowOf<'member'>[]>;
  preferences: RowOf<'preferences'> | undefined;
  workspace: RowOf<'workspace'> | undefined;
}

export function directoryOf(rows: ReplicaData['rows']): Directory {
  const all = [...rows.values()];
  const membersByChannel = new Map<string, RowOf<'member'>[]>();
  for (const row of all) {
    if (row.kind !== 'member' || !row.active) continue;
    const members = membersByChannel.get(row.channelId) ?? [];
    membersByChannel.set(row.channelId, members);
    members.push(row);
  }
  return {
    people: new Map(all.filter((row) => row.kind === 'person').map((row) => [row.id, row])),
    channels: all.filter((row) => row.kind === 'channel'),
    memberships: new Map(all.filter((row) => row.kind === 'membership').map((row) => [row.id, row])),
    membersByChannel,
    workspace: all.find((row) => row.kind === 'workspace'),
    preferences: all.find((row) => row.kind === 'preferences'),
  };
}
