import type { Resolvers } from './schema.generated';

export const retentionResolvers: Resolvers = {};
