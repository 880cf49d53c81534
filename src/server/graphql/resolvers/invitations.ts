import { mayManagePerson } from '@/domain/workspace/roles';
import { createPersonalLinks, listClaimable, revokePersonalLinks } from '../../accounts/personal-links';
import { requireDevice } from '../../http/context';
import { readUser } from '../../people/people';
import { requireAdmin, requireManaged } from './admin-rights';
import type { Resolvers } from './schema.generated';

export const invitationResolvers: Resolvers = {
  Mutation: {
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
      const { db } = context.services;
      return revokePersonalLinks(db, (await requireManaged(db, requireDevice(context), userId)).id);
    },
  },
};
