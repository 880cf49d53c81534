import * as z from 'zod/mini';
import { CodedError, misuse } from '@/domain/validation/errors';
import { failsWith, parseInput } from '@/domain/validation/fields';
import { LARGEST_QUOTA } from '@/domain/workspace/quotas';
import { readChannelFigures } from '../../administration/channel-figures';
import { listLastSyncs } from '../../administration/last-syncs';
import { readStorage } from '../../administration/storage';
import { requireDevice, requireSession, type RequestContext } from '../../http/context';
import { requireOwner, requirePerson } from '../../people/people';
import { setQuota } from '../../quotas/set-quota';
import type { PacedRead } from '../../sync/feed/read-in-steps';
import { requireAdmin } from './admin-rights';
import type { Resolvers } from './schema.generated';

const isQuota = (bytes: number): boolean => Number.isInteger(bytes) && bytes >= 0 && bytes <= LARGEST_QUOTA;
const quotaSchema = z.object({ bytes: z.nullish(z.number().check(z.refine(isQuota, failsWith('refusal.badQuota')))) });

async function readingOf(context: RequestContext): Promise<PacedRead> {
  const { workspaceId, userId } = await requireAdmin(context);
  const { db, turns } = context.services;
  return { db, workspaceId, pace: () => turns.next(userId) };
}

function handOut<Item extends object>(context: RequestContext, items: Item[]): (Item | Promise<Item>)[] {
  return context.services.turns.handOut(requireSession(context).userId, items, (item) => Object.keys(item).length);
}

export const administrationResolvers: Resolvers = {
  Query: {
    lastSyncs: async (_, __, context) => handOut(context, await listLastSyncs(await readingOf(context))),
    channelFigures: async (_, __, context) => readChannelFigures(await readingOf(context)),
    storage: async (_, __, context) => readStorage(await readingOf(context)),
  },
  ChannelFigures: { channels: ({ channels }, _, context) => handOut(context, channels) },
  Storage: { people: ({ people }, _, context) => handOut(context, people) },
  Mutation: {
    setQuota: async (_, input, context) => {
      const viewer = requireDevice(context);
      const [of, personId = null] = [input.of === 'WORKSPACE' ? 'workspace' : 'person', input.userId] as const;
      await context.services.committer.commit(viewer.workspaceId, async (commit) => {
        await requireOwner(commit.db, viewer.userId, 'refusal.quotasByOwners');
        const { bytes = null } = parseInput(quotaSchema, input);
        if (personId !== null && of === 'workspace')
          throw new CodedError('BAD_USER_INPUT', misuse('The workspace’s quota takes no userId.'), 'userId');
        if (personId !== null) await requirePerson(commit.db, viewer, personId);
        await setQuota(commit, viewer.userId, { of, personId, bytes });
      });
      return true;
    },
  },
};
