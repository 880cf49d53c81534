import * as z from 'zod/mini';
import { CodedError, misuse } from '@/domain/validation/errors';
import { idSchema, nameSchema, parseInput } from '@/domain/validation/fields';
import { checkPersonName } from '@/domain/workspace/names';
import { webhookPath } from '../../incoming-webhooks/routes';
import { createWebhook, listWebhooks, revokeWebhook } from '../../incoming-webhooks/webhooks';
import { commitAsAdmin, requireAdmin } from './admin-rights';
import { proposedIdSchema } from './proposed-id';
import type { Resolvers } from './schema.generated';

const newWebhookSchema = z.object({ id: proposedIdSchema, channelId: idSchema, name: nameSchema });

export const incomingWebhookResolvers: Resolvers = {
  Query: {
    incomingWebhooks: async (_, __, context) =>
      listWebhooks(context.services.db, (await requireAdmin(context)).workspaceId),
  },
  Mutation: {
    createIncomingWebhook: (_, input, context) =>
      commitAsAdmin(context, async (commit, admin) => {
        if (!context.reply)
          throw new CodedError('BAD_USER_INPUT', misuse('Make a webhook over HTTP, not on a socket.'));
        const webhook = parseInput(newWebhookSchema, input);
        checkPersonName(webhook.name);
        return { id: webhook.id, url: context.reply.origin + webhookPath(await createWebhook(commit, admin, webhook)) };
      }),
    revokeIncomingWebhook: (_, { id }, context) =>
      commitAsAdmin(context, (commit, admin) => revokeWebhook(commit, admin, parseInput(idSchema, id))),
  },
};
