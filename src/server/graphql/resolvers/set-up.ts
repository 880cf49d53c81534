import * as z from 'zod/mini';
import { idSchema, nameSchema, parseInput, pictureSchema } from '@/domain/validation/fields';
import { checkVisibleName } from '@/domain/workspace/names';
import { publishChoices } from '../../accounts/workspace-row';
import type { RequestContext } from '../../http/context';
import type { Commit } from '../../sync/commits/commit';
import { listDefaultChannelIds, setDefaultChannel } from '../../set-up/default-channels';
import { setWorkspacePicture } from '../../set-up/picture';
import { requireAdmin } from './admin-rights';
import type { Resolvers } from './schema.generated';

async function changeWorkspace(context: RequestContext, change: (commit: Commit) => Promise<void>): Promise<true> {
  const { workspaceId, userId } = await requireAdmin(context);
  await context.services.rateLimits.spendOperations(userId, 1);
  await context.services.committer.commit(workspaceId, change);
  return true;
}

export const setUpResolvers: Resolvers = {
  Query: {
    defaultChannelIds: async (_, __, context) =>
      listDefaultChannelIds(context.services.db, (await requireAdmin(context)).workspaceId),
  },
  Mutation: {
    setWorkspaceName: (_, input, context) =>
      changeWorkspace(context, (commit) => {
        const { name } = parseInput(z.object({ name: nameSchema }), input);
        checkVisibleName(name);
        return publishChoices(commit, { name });
      }),
    setWorkspacePicture: (_, input, context) =>
      changeWorkspace(context, (commit) => {
        const { dataUrl } = parseInput(z.object({ dataUrl: z.nullish(pictureSchema) }), input);
        return setWorkspacePicture(commit, dataUrl ?? null);
      }),
    setDefaultChannel: (_, input, context) =>
      changeWorkspace(context, ({ db, workspaceId }) =>
        setDefaultChannel(db, workspaceId, parseInput(z.object({ channelId: idSchema, isDefault: z.boolean() }), input)),
      ),
    setChecklistDismissed: (_, { dismissed }, context) =>
      changeWorkspace(context, (commit) => publishChoices(commit, { isSetUp: dismissed || undefined })),
  },
};
