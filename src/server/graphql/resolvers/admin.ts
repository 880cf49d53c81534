import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { isAdmin, mayGiveRole, roles } from '@/domain/workspace/roles';
import { createInvite } from '../../accounts/invites';
import { createAccountLink } from '../../accounts/links';
import { revokeSessions } from '../../accounts/sessions';
import type { UserRecord } from '../../db/tables';
import { requireDevice, type RequestContext } from '../../http/context';
import { publishPerson, readUser, updateUser } from '../../people/people';
import { reviewRollCalls } from '../../roll-calls/watchers';
import { requireAdmin, requireManaged } from './admin-rights';
import type { Resolvers } from './schema.generated';

/** Checked inside the transaction, so that two owners cannot demote each other at once. */
async function changePerson(
  context: RequestContext,
  userId: string,
  changes: Partial<UserRecord>,
): Promise<UserRecord> {
  const viewer = requireDevice(context);
  const { result } = await context.services.committer.commit(viewer.workspaceId, async (commit) => {
    await requireManaged(commit.db, viewer, userId);
    if (changes.role && !mayGiveRole(await readUser(commit.db, viewer.userId), changes.role)) {
      throw new CodedError('FORBIDDEN', 'refusal.ownersOnly', 'role');
    }
    const person = await updateUser(commit, userId, changes);
    await publishPerson({ commit }, person);
    if (changes.role) await reviewRollCalls(commit, person);
    // Links made for someone with other rights, or by someone who has lost theirs, end here.
    await commit.db.deleteFrom('account_links').where('user_id', '=', userId).execute();
    if (!person.active || !isAdmin(person.role))
      await commit.db.deleteFrom('invites').where('created_by', '=', userId).execute();
    return person;
  });
  return result;
}

export const adminResolvers: Resolvers = {
  Query: {
    invites: async (_, __, context) => {
      const { db, now } = context.services;
      return db
        .selectFrom('invites')
        .select(['id', 'created_by as createdBy', 'expires_at as expiresAt'])
        .where('workspace_id', '=', (await requireAdmin(context)).workspaceId)
        .where('expires_at', '>', now())
        .orderBy('expires_at', 'desc')
        .execute();
    },
  },
  Mutation: {
    createInvite: async (_, __, context) => {
      const { workspaceId, userId } = await requireAdmin(context);
      await context.services.rateLimits.spendOperations(userId, 1);
      return { token: await createInvite(context.services, { workspaceId, role: 'member', createdBy: userId }) };
    },
    revokeInvite: async (_, { id }, context) => {
      const { workspaceId } = await requireAdmin(context);
      const { numDeletedRows } = await context.services.db
        .deleteFrom('invites')
        .where((row) => row.and({ id, workspace_id: workspaceId }))
        .executeTakeFirstOrThrow();
      return numDeletedRows > 0;
    },
    setRole: (_, input, context) =>
      changePerson(context, input.userId, parseInput(z.object({ role: z.enum(roles) }), input)),
    setActive: async (_, { userId, active }, context) => {
      const person = await changePerson(context, userId, { active: Number(active) });
      if (!active) await revokeSessions(context.services, userId, () => true);
      return person;
    },
    createPasswordReset: async (_, { userId }, context) => {
      const person = await requireManaged(context.services.db, requireDevice(context), userId);
      return createAccountLink(context.services, person, 'reset');
    },
  },
};
