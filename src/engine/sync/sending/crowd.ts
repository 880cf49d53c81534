import type { Directory } from '../../view/directory';
import type { Crowd } from './mark-pacer';

/** A channel's connected members. In a large workspace a device does not know who is connected, and counts them all. */
export function crowdIn(directory: Directory, connected: ReadonlySet<string> | null, channelId: string): Crowd {
  const isInLargeWorkspace = [...directory.workspace.values()].some(({ large }) => large);
  let people = 0;
  for (const member of directory.member.values())
    if (member.channelId === channelId && member.active && (isInLargeWorkspace || connected?.has(member.userId)))
      people++;
  return { people, isInLargeWorkspace };
}
