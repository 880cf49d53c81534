import { phrase } from '@/domain/language/phrase';
import { fold } from '@/domain/messages/search';
import { groupBy } from '@/domain/primitives/group-by';
import { nameKeyOf } from '@/domain/workspace/names';
import { activeMemberships } from '../channels/queries';
import type { ChannelRecord, Database } from '../db/tables';
import { quoted, refuseRow } from './problems';

/** The same for “Night shift” and “#night-shift”. */
function keyOf(name: string): string {
  return fold(name).replace(/[\s#_-]+/g, '');
}

/** Gives the channels that a cell names. An admin can name only those private ones that they are in. */
export async function loadChannelFinder(
  db: Database,
  workspaceId: string,
  adminId: string | undefined,
): Promise<(cell: string) => ChannelRecord[]> {
  const all = await db
    .selectFrom('channels')
    .selectAll()
    .where((channel) => channel.and({ workspace_id: workspaceId, archived: 0 }))
    .where('participants', 'is', null)
    .execute();
  const own = adminId && new Set((await activeMemberships(db, adminId)).map(({ channel_id }) => channel_id));
  const visible = all.filter((channel) => !own || !channel.private || own.has(channel.id));
  const byKey = groupBy(visible, ({ name }) => keyOf(name));

  function find(name: string): ChannelRecord {
    const alike = byKey.get(keyOf(name)) ?? [];
    const [channel, second] = alike.length > 1 ? alike.filter(({ name_key }) => name_key === nameKeyOf(name)) : alike;
    if (channel && !second) return channel;
    const key = alike.length > 1 ? 'refusal.rosterWhichChannel' : 'refusal.rosterNoChannel';
    return refuseRow(phrase(key, { value: quoted(name) }));
  }

  return (cell) => {
    // A name may hold a comma itself.
    const parts = byKey.has(keyOf(cell)) ? [cell] : cell.split(/[,;|،؛]|\s#/);
    const names = parts.map((part) => part.trim().replace(/^#/, '')).filter(Boolean);
    return [...new Set(names.map(find))];
  };
}
