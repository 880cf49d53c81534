import type { Resolvers } from './schema.generated';

export const invitationResolvers: Resolvers = {};
