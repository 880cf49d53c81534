import type { RowOf } from '@/domain/rows/row';
import type { MessageRecord } from '../db/tables';
import { hasAnnounced } from '../files/announcing';
import type { Commit } from '../sync/commits/commit';
import { announcedOf } from '../sync/feed/message-row';

/** The latest revision that will take a message's pin once its files have come. One that has lost a file will not. */
export async function findNextRevision(
  { db, workspaceId }: Commit,
  pinned: MessageRecord,
): Promise<RowOf<'pin'>['nextRevision']> {
  const unfinished = await db
    .selectFrom('messages')
    .selectAll()
    .where((message) => message.and({ workspace_id: workspaceId, document_id: pinned.document_id ?? pinned.id }))
    .where(hasAnnounced)
    .execute();
  const [next] = unfinished
    .filter((each) => each.position > pinned.position && announcedOf(each)?.every(({ state }) => state === 'coming'))
    .sort((one, other) => other.position - one.position);
  return next && { messageId: next.id, position: next.position };
}
