import * as z from 'zod/mini';
import { idSchema, parseInput } from '@/domain/validation/fields';
import { parseDays } from '@/domain/workspace/retention';
import { requireDevice, type RequestContext } from '../../http/context';
import { retentionOf } from '../../messages/emptied-pages';
import { checkClock } from '../../operating/trusted-clock';
import { requireOwner } from '../../people/people';
import { expireMessages } from '../../retention/expire';
import { previewRule } from '../../retention/preview';
import { listRuledChannels, setRule, type RuleChange } from '../../retention/rules';
import type { Viewer } from '../../sync/feed/viewer';
import { requireAdmin } from './admin-rights';
import type { MutationSetRetentionArgs, Resolvers } from './schema.generated';

/** In operations of the account's allowance. */
const PREVIEW_COST = 200;

async function requireOwnersDevice(context: RequestContext): Promise<Viewer> {
  const session = requireDevice(context);
  await requireOwner(context.services.db, session.userId, 'refusal.retentionByOwners');
  return session;
}

function readChange({ days, hold, ...input }: MutationSetRetentionArgs): RuleChange {
  const { channelId } = parseInput(z.object({ channelId: z.nullish(idSchema) }), input);
  const rule = { days: typeof days === 'number' ? parseDays(days) : undefined, hold: hold || undefined };
  return { channelId: channelId ?? undefined, rule };
}

export const retentionResolvers: Resolvers = {
  Query: {
    channelRetention: async (_, __, context) => {
      const channels = await listRuledChannels(context.services.db, (await requireAdmin(context)).workspaceId);
      return channels.map((channel) => {
        const { days = null, hold = false } = retentionOf(channel);
        return { channelId: channel.id, name: channel.name, days, hold };
      });
    },
    retentionPreview: async (_, input, context) => {
      const owner = await requireOwnersDevice(context);
      await context.services.rateLimits.spendOperations(owner.userId, PREVIEW_COST);
      return previewRule(context.services, owner, readChange(input));
    },
  },
  Mutation: {
    setRetention: async (_, input, context) => {
      const { services } = context;
      const { workspaceId, userId } = await requireOwnersDevice(context);
      await services.rateLimits.spendOperations(userId, 1);
      await services.committer.commit(workspaceId, (commit) => setRule(commit, userId, readChange(input)));
      services.background.run(checkClock(services, 0).then(({ trusted }) => expireMessages(services, trusted)));
      return true;
    },
  },
};
