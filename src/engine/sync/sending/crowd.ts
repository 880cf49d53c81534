import type { ReplicaData } from '../../view/replica-data';
import type { Crowd } from './mark-pacer';

/** A channel's connected members. In a large workspace a device does not know who is connected, and counts them all. */
export function crowdIn({ rows }: ReplicaData, connected: ReadonlySet<string> | null, channelId: string): Crowd {
  const memberIds: string[] = [];
  let isInLargeWorkspace = false;
  for (const row of rows.values()) {
    if (row.kind === 'workspace' && row.large) isInLargeWorkspace = true;
    if (row.kind === 'member' && row.channelId === channelId && row.active) memberIds.push(row.userId);
  }
  return { people: memberIds.filter((id) => isInLargeWorkspace || connected?.has(id)).length, isInLargeWorkspace };
}
