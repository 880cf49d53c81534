import type { Resolvers } from './schema.generated';

export const importResolvers: Resolvers = {};
