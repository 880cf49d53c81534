import { isGuest } from '@/domain/workspace/roles';
import { audit } from '../audit/write-entry';
import { dismiss } from '../channels/memberships';
import type { UserRecord } from '../db/tables';
import { updateUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import { withdrawCopies } from '../sync/commits/guest-copies';
import type { Viewer } from '../sync/feed/viewer';
import { joinDefaultChannels, listDefaultChannels } from './enroll';

/** For after a change of someone's role or activity, and before they are published. Returns them as they then are. */
export async function followGuestChange(
  commit: Commit,
  before: UserRecord,
  after: UserRecord,
  admin?: Viewer,
): Promise<UserRecord> {
  const { id } = after;
  if (isGuest(before.role) === isGuest(after.role)) {
    // Someone who is let back in after their end would be deactivated again at once.
    if (before.active || !after.active || (after.guest_until ?? Infinity) > commit.now) return after;
    await audit(commit, { kind: 'guestEndChanged', actorId: admin?.userId ?? null, personId: id, endsAt: null });
    return updateUser(commit, id, { guest_until: null });
  }
  if (isGuest(after.role)) {
    for (const channel of await listDefaultChannels(commit)) await dismiss({ commit, viewer: admin }, id, channel);
  } else {
    await withdrawCopies(commit, id);
    if (after.active) await joinDefaultChannels(commit, id);
  }
  return updateUser(commit, id, { guest_until: null, feed_from: commit.seq + 1 });
}
