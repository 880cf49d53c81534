import type { RowOf } from '@/domain/rows/row';
import { CodedError } from '@/domain/validation/errors';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { readPublishedPeople } from '../sync/feed/published-people';
import { audience } from '../sync/feed/audience';
import { joinedChannelIds, viewsAsGuest, type Viewer } from '../sync/feed/viewer';

export async function refuseGuest(db: Database, { userId }: Viewer): Promise<void> {
  if (await viewsAsGuest(db, userId)) throw new CodedError('FORBIDDEN', 'refusal.notForGuests');
}

/** The rows that a guest has of these people, or of everyone whom they see. */
export function readPeopleSeenBy(db: Database, guest: Viewer, userIds?: string[]): Promise<RowOf<'person'>[]> {
  return readPublishedPeople(db, guest.workspaceId, { userIds, directory: audience.guest(guest.userId) });
}

/** To a guest, someone who is in none of their channels looks like nobody. */
export async function requireInReach(db: Database, { userId, workspaceId }: Viewer, userIds: string[]): Promise<void> {
  if (!(await viewsAsGuest(db, userId))) return;
  const met = await db
    .selectFrom('memberships')
    .select('user_id')
    .distinct()
    .where(isOneOf(db, 'user_id', userIds))
    .where(isOneOf(db, 'channel_id', await joinedChannelIds(db, userId)))
    .where((row) => row.and({ workspace_id: workspaceId, active: 1 }))
    .execute();
  if (userIds.some((id) => id !== userId && !met.some(({ user_id }) => user_id === id)))
    throw new CodedError('NOT_FOUND', 'refusal.noSuchPerson', 'userId');
}
