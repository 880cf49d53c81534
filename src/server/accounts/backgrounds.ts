import { groupBy } from '@/domain/primitives/group-by';
import { cleanName } from '@/domain/text/clean';
import type { Background, Origin } from '@/domain/workspace/origins';
import { isOneOf } from '../db/dialects';
import type { Database, UserRecord } from '../db/tables';
import { derivedIdOf, sourceKeyOf } from '../import-keys/ids';
import { isUnclaimed, settingsOf } from '../people/people';

function originsOf({ id, workspace_id }: UserRecord, sourceKeys: string[]): Origin[] {
  const origins: Origin[] = [];
  // Only imports and rosters make unclaimed accounts.
  if (!sourceKeys.some((key) => derivedIdOf(workspace_id, 'person', key) === id)) origins.push('ROSTER');
  if (sourceKeys.some((key) => key.startsWith(sourceKeyOf('slack', '')))) origins.push('SLACK');
  if (sourceKeys.some((key) => key.startsWith(sourceKeyOf('whatsapp', '')))) origins.push('WHATSAPP');
  return origins;
}

/** Makes a function that gives what tells each of these people from a namesake, apart from a login. */
export async function loadBackgrounds(
  db: Database,
  people: UserRecord[],
): Promise<(person: UserRecord) => Required<Background>> {
  const ids = people.filter(isUnclaimed).map(({ id }) => id);
  const settled = await db
    .selectFrom('import_people')
    .selectAll()
    .where(isOneOf(db, 'user_id', ids))
    .execute();
  const byUser = groupBy(settled, ({ user_id }) => user_id);
  return (person) => {
    const sourceKeys = byUser.get(person.id)?.map(({ source_key }) => source_key) ?? [];
    return {
      job: cleanName(settingsOf(person)['profile.job']) || null,
      origins: isUnclaimed(person) ? originsOf(person, sourceKeys) : [],
    };
  };
}
