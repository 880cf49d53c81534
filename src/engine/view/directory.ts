import { groupBy } from '@/domain/primitives/group-by';
import type { RowOf } from '@/domain/rows/row';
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
  const members = all.filter((row) => row.kind === 'member').filter((row) => row.active);
  return {
    people: new Map(all.filter((row) => row.kind === 'person').map((row) => [row.id, row])),
    channels: all.filter((row) => row.kind === 'channel'),
    memberships: new Map(all.filter((row) => row.kind === 'membership').map((row) => [row.id, row])),
    membersByChannel: groupBy(members, (row) => row.channelId),
    workspace: all.find((row) => row.kind === 'workspace'),
    preferences: all.find((row) => row.kind === 'preferences'),
  };
}
