import type { Resolvers } from './schema.generated';

export const guestsResolvers: Resolvers = {};
