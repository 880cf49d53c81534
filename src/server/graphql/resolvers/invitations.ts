import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { isAdmin, mayGiveRole, mayManagePerson, roles } from '@/domain/workspace/roles';
import { channelIdsOf, createInvite, inviteTermsSchema, listInvites } from '../../accounts/invites';
import { createPersonalLinks, listClaimable, revokePersonalLinks } from '../../accounts/personal-links';
import { audit } from '../../audit/write-entry';
import { requireDevice } from '../../http/context';
import { readUser } from '../../people/people';
import { requireAdmin, requireManaged } from './admin-rights';
import type { Resolvers } from './schema.generated';

const inviteSchema = z.extend(inviteTermsSchema, { role: z.nullish(z.enum(roles)) });

export const invitationResolvers: Resolvers = {
  Query: {
    invites: async (_, __, context) => {
      const { db, now } = context.services;
      return (await listInvites(db, (await requireAdmin(context)).workspaceId, now())).map((invite) => ({
        id: invite.id,
        createdBy: invite.created_by,
        expiresAt: invite.expires_at,
        label: invite.label,
        role: invite.role,
        channelIds: channelIdsOf(invite),
        guestUntil: invite.guest_until,
        uses: invite.uses,
        usesLeft: invite.uses - invite.used,
      }));
    },
  },
  Mutation: {
    createInvite: async (_, input, context) => {
      const { services } = context;
      const { workspaceId, userId } = await requireAdmin(context);
      const terms = parseInput(inviteSchema, input);
      const role = terms.role ?? 'member';
      // A token cannot change roles, so neither may it invite an admin who could.
      if (isAdmin(role)) requireDevice(context);
      if (!mayGiveRole(await readUser(services.db, userId), role))
        throw new CodedError('FORBIDDEN', 'refusal.ownersOnly', 'role');
      await services.rateLimits.spendOperations(userId, 1);
      return { token: await createInvite(services, { ...terms, workspaceId, role, createdBy: userId }) };
    },
    revokeInvite: async (_, { id }, context) => {
      const { workspaceId, userId } = await requireAdmin(context);
      const { result } = await context.services.committer.commit(workspaceId, async (commit) => {
        const { numDeletedRows } = await commit.db
          .deleteFrom('invites')
          .where((row) => row.and({ id, workspace_id: workspaceId }))
          .executeTakeFirstOrThrow();
        if (numDeletedRows > 0) await audit(commit, { kind: 'invitationRevoked', actorId: userId, inviteId: id });
        return numDeletedRows > 0;
      });
      return result;
    },
    createPersonalLinks: async (_, { userIds }, context) => {
      requireDevice(context);
      const { services } = context;
      const { workspaceId, userId } = await requireAdmin(context);
      const maker = await readUser(services.db, userId);
      const wanted = userIds && new Set(userIds);
      const people = (await listClaimable(services.db, workspaceId)).filter(
        (person) => mayManagePerson(maker, person) && (!wanted || wanted.has(person.id)),
      );
      await services.rateLimits.spendOperations(userId, Math.ceil(people.length / 2));
      return createPersonalLinks(services, people, userId);
    },
    revokePersonalLinks: async (_, { userId }, context) => {
      const viewer = requireDevice(context);
      const { result } = await context.services.committer.commit(viewer.workspaceId, async (commit) => {
        const hadAny = await revokePersonalLinks(commit.db, (await requireManaged(commit.db, viewer, userId)).id);
        if (hadAny) await audit(commit, { kind: 'personalLinksRevoked', actorId: viewer.userId, personId: userId });
        return hadAny;
      });
      return result;
    },
  },
};
