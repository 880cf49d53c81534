import type { Resolvers } from './schema.generated';

export const mergeResolvers: Resolvers = {};
