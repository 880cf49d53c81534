import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { failsWith, idSchema, parseInput } from '@/domain/validation/fields';
import { invitationLimits } from '@/domain/workspace/invitations';
import { isConversationId } from '@/domain/workspace/conversations';
import { isGuest } from '@/domain/workspace/roles';
import { findOfferable } from '../../accounts/invites';
import { audit } from '../../audit/write-entry';
import { admit, dismiss } from '../../channels/memberships';
import { findChannel } from '../../channels/queries';
import type { Database, UserRecord } from '../../db/tables';
import { checkGuestEnd } from '../../guests/end-date';
import { requireDevice, requireSession } from '../../http/context';
import { publishPerson, updateUser } from '../../people/people';
import type { Commit } from '../../sync/commits/commit';
import { joinedChannelIds, type Viewer } from '../../sync/feed/viewer';
import { requireManaged } from './admin-rights';
import type { Resolvers } from './schema.generated';

const channelIdsSchema = z
  .array(idSchema)
  .check(
    z.maxLength(
      invitationLimits.channels,
      failsWith('refusal.tooManyGuestChannels', { most: invitationLimits.channels }),
    ),
  );
const accessSchema = z.object({
  userId: idSchema,
  guestUntil: z.nullish(z.number()),
  add: channelIdsSchema,
  remove: channelIdsSchema,
});

async function requireGuest(db: Database, admin: Viewer, userId: string): Promise<UserRecord> {
  const person = await requireManaged(db, admin, userId);
  if (isGuest(person.role)) return person;
  throw new CodedError('BAD_USER_INPUT', 'refusal.notAGuest', 'userId');
}

async function setEnd(commit: Commit, admin: Viewer, guest: UserRecord, endsAt: number | null): Promise<void> {
  if (endsAt === guest.guest_until) return;
  if (endsAt !== null) checkGuestEnd(endsAt, commit.now);
  await publishPerson({ commit }, await updateUser(commit, guest.id, { guest_until: endsAt }));
  await audit(commit, { kind: 'guestEndChanged', actorId: admin.userId, personId: guest.id, endsAt });
}

export const guestsResolvers: Resolvers = {
  Query: {
    guestChannelIds: async (_, { userId }, context) => {
      const { db } = context.services;
      const guest = await requireGuest(db, requireSession(context), userId);
      return (await joinedChannelIds(db, guest.id)).filter((id) => !isConversationId(id));
    },
  },
  Mutation: {
    setGuestAccess: async (_, input, context) => {
      const viewer = requireDevice(context);
      const { userId, guestUntil, add, remove } = parseInput(accessSchema, input);
      await context.services.committer.commit(viewer.workspaceId, async (commit) => {
        const { db, workspaceId } = commit;
        const guest = await requireGuest(db, viewer, userId);
        if (guestUntil !== undefined) await setEnd(commit, viewer, guest, guestUntil);
        for (const channelId of add) {
          const channel = await findOfferable(db, workspaceId, viewer.userId, channelId);
          if (!channel) throw new CodedError('NOT_FOUND', 'refusal.channelNotOffered', 'add');
          await admit({ commit, viewer }, userId, channel);
        }
        for (const channelId of remove) {
          const channel = await findChannel(db, workspaceId, channelId);
          if (channel && !channel.participants) await dismiss({ commit, viewer }, userId, channel);
        }
      });
      return true;
    },
  },
};
