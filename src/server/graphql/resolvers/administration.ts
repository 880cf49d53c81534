import type { Resolvers } from './schema.generated';

export const administrationResolvers: Resolvers = {};
