import type { SelectQueryBuilder } from 'kysely';
import { fold } from '@/domain/messages/search';
import { byNameIn } from '@/domain/text/by-name';
import { joinNames } from '@/domain/text/direction';
import { CodedError } from '@/domain/validation/errors';
import { isAdmin } from '@/domain/workspace/roles';
import { channelNotFound, participantsOf } from '../channels/queries';
import { inChunks } from '../db/chunks';
import { isOneOf } from '../db/dialects';
import type { ChannelRecord, Database, Tables, UserRecord } from '../db/tables';
import type { CoreServices } from '../sync/core-services';

const MOST_LISTED = 50;

interface ExportableChannel {
  id: string;
  name: string;
  private: boolean;
  direct: boolean;
}

/** An admin may export what they could read anyway, and an owner everything. */
function exportableBy(db: Database, user: UserRecord): SelectQueryBuilder<Tables, 'channels', object> {
  if (!isAdmin(user.role)) throw new CodedError('FORBIDDEN', 'refusal.adminsOnly');
  const all = db.selectFrom('channels').where('workspace_id', '=', user.workspace_id);
  if (user.role === 'owner') return all;
  const own = db.selectFrom('memberships').select('channel_id').where('user_id', '=', user.id).where('active', '=', 1);
  return all.where((channel) => channel.or([channel('private', '=', 0), channel('id', 'in', own)]));
}

export async function requireExportable(db: Database, user: UserRecord, channelId: string): Promise<ChannelRecord> {
  const channel = await exportableBy(db, user).selectAll().where('id', '=', channelId).executeTakeFirst();
  if (!channel) throw channelNotFound();
  return channel;
}

export async function readNames(db: Database, workspaceId: string): Promise<Map<string, string>> {
  const users = await db.selectFrom('users').select(['id', 'name']).where('workspace_id', '=', workspaceId).execute();
  return new Map(users.map(({ id, name }) => [id, name]));
}

/** A direct conversation goes by its people. */
export function titleOf(channel: ChannelRecord, names: Map<string, string>): string {
  const people = participantsOf(channel);
  return people ? joinNames(people.map((id) => names.get(id) ?? id).sort()) : channel.name;
}

/** Channels by their name, and then conversations by the name of anyone in them. */
export async function listExportable(
  { db, turns }: CoreServices,
  user: UserRecord,
  search: string,
): Promise<ExportableChannel[]> {
  const exportable = exportableBy(db, user);
  const [wanted, pace] = [fold(search.trim()), turns.pacer(user.id)];
  const matches = (name: string): boolean => fold(name).includes(wanted);
  await turns.next(user.id);
  const named = await exportable.select(['id', 'name', 'private']).where('participants', 'is', null).execute();
  const found = named
    .filter(({ name }) => matches(name))
    .sort(byNameIn('en'))
    .slice(0, MOST_LISTED)
    .map((channel) => ({ ...channel, private: channel.private === 1, direct: false }));
  if (found.length === MOST_LISTED) return found;

  await turns.next(user.id);
  const names = await readNames(db, user.workspace_id);
  const userIds = [...names].filter(([, name]) => matches(name)).map(([id]) => id);
  for (const some of inChunks(userIds)) {
    await pace();
    const theirs = db
      .selectFrom('memberships')
      .select('channel_id')
      .where(isOneOf(db, 'user_id', some));
    const conversations = await exportable
      .selectAll()
      .where('id', 'in', theirs)
      .where('participants', 'is not', null)
      .where('last_position', '>', 0)
      .limit(MOST_LISTED)
      .execute();
    for (const each of conversations)
      if (!found.some(({ id }) => id === each.id))
        found.push({ id: each.id, name: titleOf(each, names), private: true, direct: true });
    if (found.length >= MOST_LISTED) break;
  }
  return found.slice(0, MOST_LISTED);
}
