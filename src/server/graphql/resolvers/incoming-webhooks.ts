import type { Resolvers } from './schema.generated';

export const incomingWebhookResolvers: Resolvers = {};
