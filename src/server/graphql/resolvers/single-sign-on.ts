import type { Resolvers } from './schema.generated';

export const singleSignOnResolvers: Resolvers = {};
