import type { Resolvers } from './schema.generated';

export const setUpResolvers: Resolvers = {};
