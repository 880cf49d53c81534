import { limits } from '@/domain/limits';
import { cutText } from '@/domain/text';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import type { Viewer } from '../services';

// Most names are free, and most others have a free one among the next few.
const FIRST_CANDIDATES = 4;

export function nameKeyOf(name: string): string {
  return name.toLowerCase();
}

/** Only names that the viewer can see count as taken, or a suffix would give a private channel away. */
async function findTakenKeys(db: Database, viewer: Viewer, names: string[], ownId: string): Promise<Set<string>> {
  const channels = await db
    .selectFrom('channels')
    .leftJoin('memberships', (join) => join.onRef('channel_id', '=', 'id').on('user_id', '=', viewer.userId))
    .select(['name_key', 'id', 'private', 'active'])
    .where('channels.workspace_id', '=', viewer.workspaceId)
    .where(isOneOf(db, 'name_key', names.map(nameKeyOf)))
    .execute();
  const visible = channels.filter((channel) => channel.id !== ownId && (!channel.private || channel.active));
  return new Set(visible.map(({ name_key }) => name_key));
}

/** The wanted name for that channel or, if another has it, the first free one of `name-2`, `name-3` and so on. */
export async function freeName(db: Database, viewer: Viewer, channelId: string, wanted: string): Promise<string> {
  const stems: string[] = [];
  const candidate = (number: number): string => {
    const suffix = number > 1 ? `-${number}` : '';
    return (stems[suffix.length] ??= cutText(wanted, limits.nameCharacters - suffix.length).trimEnd()) + suffix;
  };
  for (let [first, count] = [1, FIRST_CANDIDATES]; ; [first, count] = [first + count, count * 4]) {
    const names = Array.from({ length: count }, (_, index) => candidate(first + index));
    const taken = await findTakenKeys(db, viewer, names, channelId);
    const free = names.find((name) => !taken.has(nameKeyOf(name)));
    if (free !== undefined) return free;
  }
}
