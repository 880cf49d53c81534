import type { Resolvers } from './schema.generated';

export const recordResolvers: Resolvers = {};
