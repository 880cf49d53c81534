import type { ExpressionOrFactory, SqlBool } from 'kysely';
import { publicationForOwner } from '../channels/memberships';
import type { Tables } from '../db/tables';
import type { Commit } from '../sync/commits/commit';

/** A new generation has a member's devices drop the channel and take its snapshot, for a change that the feed lacks. */
export async function renewMemberships(
  commit: Commit,
  condition: ExpressionOrFactory<Tables, 'memberships', SqlBool>,
): Promise<void> {
  const renewed = await commit.db
    .updateTable('memberships')
    .set((membership) => ({ generation: membership('generation', '+', 1) }))
    .where((membership) => membership.and({ workspace_id: commit.workspaceId, active: 1 }))
    .where(condition)
    .returningAll()
    .execute();
  await commit.publishAll(renewed.map(publicationForOwner));
}
