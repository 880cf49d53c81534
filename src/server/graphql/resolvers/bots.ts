import type { Resolvers } from './schema.generated';

export const botResolvers: Resolvers = {};
