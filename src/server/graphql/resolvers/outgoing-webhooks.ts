import type { Resolvers } from './schema.generated';

export const outgoingWebhookResolvers: Resolvers = {};
