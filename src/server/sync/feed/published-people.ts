import type { RowOf } from '@/domain/rows/row';
import { isOneOf } from '../../db/dialects';
import type { Database } from '../../db/tables';
import { audience } from './audience';
import { parseRow } from './feed';

/** The rows of these people as last published, or of everyone. An id from outside the workspace gives none. */
export async function readPublishedPeople(
  db: Database,
  workspaceId: string,
  { userIds, directory = audience.workspace }: { userIds?: string[]; directory?: string },
): Promise<RowOf<'person'>[]> {
  const everyone = db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'person', audience: directory }));
  const records = await (userIds ? everyone.where(isOneOf(db, 'row_id', userIds)) : everyone).execute();
  return records.map(parseRow).filter((row) => row.kind === 'person');
}
