import type { Resolvers } from './schema.generated';

export const secondFactorResolvers: Resolvers = {};
