import * as z from 'zod/mini';
import { parseInput } from '@/domain/validation/fields';
import { requireConnectable } from '../../bots/connectable';
import { requireDevice } from '../../http/context';
import { requireDeliverable } from '../../outgoing-webhooks/address';
import { listWebhooks } from '../../outgoing-webhooks/listing';
import { createWebhook, deleteWebhook, pauseWebhook, resumeWebhook } from '../../outgoing-webhooks/management';
import { commitAsAdmin, requireAdmin } from './admin-rights';
import { proposedIdSchema } from './proposed-id';
import type { Resolvers } from './schema.generated';

export const outgoingWebhookResolvers: Resolvers = {
  Query: {
    outgoingWebhooks: async (_, __, context) => listWebhooks(context.services, await requireAdmin(context)),
  },
  Mutation: {
    createOutgoingWebhook: async (_, input, context) => {
      const { db, webhookReach } = context.services;
      requireDevice(context);
      // Nobody else may make the server look a name up.
      await requireConnectable(db, await requireAdmin(context), input.channelId);
      const { id } = parseInput(z.object({ id: proposedIdSchema }), input);
      const wanted = { ...input, id, url: await requireDeliverable(input.url, webhookReach) };
      return { id, secret: await commitAsAdmin(context, (commit, admin) => createWebhook(commit, admin, wanted)) };
    },
    pauseOutgoingWebhook: (_, { id }, context) =>
      commitAsAdmin(context, (commit, admin) => pauseWebhook(commit, admin, id)),
    resumeOutgoingWebhook: (_, { id }, context) => {
      requireDevice(context);
      return commitAsAdmin(context, (commit, admin) => resumeWebhook(commit, admin, id));
    },
    deleteOutgoingWebhook: (_, { id }, context) =>
      commitAsAdmin(context, (commit, admin) => deleteWebhook(commit, admin, id)),
  },
};
