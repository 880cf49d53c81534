import { publicationForChannel, sharesReadMarks, storeAndPublishMembership } from '../channels/memberships';
import type { MembershipRecord } from '../db/tables';
import { readUser } from '../people/people';
import { publish, type Commit } from '../sync/commits/commit';

export async function moveReadMark(commit: Commit, before: MembershipRecord, read_position: number): Promise<void> {
  const membership = { ...before, read_position };
  await storeAndPublishMembership({ commit }, membership);
  const user = await readUser(commit.db, membership.user_id);
  await publish({ commit }, publicationForChannel(membership, sharesReadMarks(user)));
}
