import type { Resolvers } from './schema.generated';

export const auditResolvers: Resolvers = {};
