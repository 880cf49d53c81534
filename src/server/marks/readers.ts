import * as z from 'zod/mini';
import { idSchema, parseInput } from '@/domain/validation/fields';
import { sharesReadMarks } from '../channels/memberships';
import { membersOf } from '../people/members';
import { requireVisibleMessage } from '../messages/queries';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';

/** A channel's read marks say nothing of an imported message, or of a reply that only its thread shows (G12). */
export async function listReaderIds({ db, turns }: CoreServices, viewer: Viewer, messageId: string): Promise<string[]> {
  parseInput(z.object({ messageId: idSchema }), { messageId });
  const message = await requireVisibleMessage(db, viewer, messageId);
  if (message.imported || (message.thread_id !== null && !message.also_in_channel)) return [];
  const members = await membersOf({ db, workspaceId: viewer.workspaceId }, message.channel_id)
    .innerJoin('users', 'users.id', 'user_id')
    .select(['id', 'kind', 'settings'])
    .where('read_position', '>=', message.position)
    .where('user_id', '!=', message.author_id)
    .execute();
  const pace = turns.pacer(viewer.userId);
  const ids: string[] = [];
  for (const member of members) {
    await pace();
    if (sharesReadMarks(member)) ids.push(member.id);
  }
  return ids;
}
