import { cutText } from '@/domain/text/clean';
import { limits } from '@/domain/validation/limits';
import { nameKeyOf } from '@/domain/workspace/names';
import type { Database } from '../db/tables';
import type { Viewer } from '../sync/feed/viewer';

// Keeps a suffix short, whichever ones are taken.
const LONGEST_STEP = 2 ** 20;

/** Only names that the viewer can see count as taken, or a suffix would give a private channel away. */
async function isTaken(db: Database, viewer: Viewer, name: string, ownId: string): Promise<boolean> {
  const namesakes = await db
    .selectFrom('channels')
    .leftJoin('memberships', (join) => join.onRef('channel_id', '=', 'id').on('user_id', '=', viewer.userId))
    .select(['id', 'private', 'active'])
    .where('channels.workspace_id', '=', viewer.workspaceId)
    .where('name_key', '=', nameKeyOf(name))
    .execute();
  return namesakes.some((channel) => channel.id !== ownId && (!channel.private || channel.active));
}

export function numbered(name: string, number: number): string {
  const suffix = `-${number}`;
  return number === 1 ? name : cutText(name, limits.nameCharacters - suffix.length).trimEnd() + suffix;
}

/**
 * The wanted name for that channel or, if another has it, the next of `name-2`, `name-3` and so on. That is found by
 * doubling and then halving, so a thousand of one name take twenty lookups.
 */
export async function freeName(db: Database, viewer: Viewer, channelId: string, wanted: string): Promise<string> {
  const isInUse = (number: number): Promise<boolean> => isTaken(db, viewer, numbered(wanted, number), channelId);
  let [taken, free] = [0, 1];
  while (await isInUse(free)) [taken, free] = [free, free + Math.min(free, LONGEST_STEP)];
  while (free - taken > 1) {
    const middle = Math.floor((taken + free) / 2);
    if (await isInUse(middle)) taken = middle;
    else free = middle;
  }
  return numbered(wanted, free);
}
