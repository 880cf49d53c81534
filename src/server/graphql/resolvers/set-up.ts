import * as z from 'zod/mini';
import { idSchema, nameSchema, parseInput, pictureSchema } from '@/domain/validation/fields';
import { checkVisibleName } from '@/domain/workspace/names';
import { loadBackgrounds } from '../../accounts/backgrounds';
import { loginOf } from '../../accounts/logins';
import { publishChoices } from '../../accounts/workspace-row';
import { requireDevice, type RequestContext } from '../../http/context';
import { inEnglish } from '../../language/wording';
import { readUser } from '../../people/people';
import { carryOut } from '../../roster/carry-out';
import { planRoster } from '../../roster/plan';
import { lineOf } from '../../roster/report';
import { listDefaultChannelIds, setDefaultChannel } from '../../set-up/default-channels';
import { setWorkspacePicture } from '../../set-up/picture';
import { hasImportedHistory, hasInvited } from '../../set-up/progress';
import type { Commit } from '../../sync/commits/commit';
import { commitAsAdmin, requireAdmin } from './admin-rights';
import type { Resolvers } from './schema.generated';

/** In operations of the account's allowance. */
const ROSTER_COST = 200;

async function changeWorkspace(
  context: RequestContext,
  change: (commit: Commit, userId: string) => Promise<void>,
): Promise<true> {
  await commitAsAdmin(context, (commit, { userId }) => change(commit, userId));
  return true;
}

export const setUpResolvers: Resolvers = {
  Query: {
    setUp: async (_, __, context) => {
      const { db, now } = context.services;
      const { workspaceId } = await requireAdmin(context);
      return {
        defaultChannelIds: await listDefaultChannelIds(db, workspaceId),
        hasImported: await hasImportedHistory(db, workspaceId),
        hasInvited: await hasInvited(db, workspaceId, now()),
      };
    },
    logins: async (_, __, context) => {
      const { workspaceId } = await requireAdmin(context);
      const people = await context.services.db
        .selectFrom('users')
        .selectAll()
        .where((user) => user.and({ workspace_id: workspaceId, kind: 'person' }))
        .execute();
      const backgroundOf = await loadBackgrounds(context.services.db, people);
      return people.map((person) => ({ userId: person.id, login: loginOf(person), ...backgroundOf(person) }));
    },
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
      changeWorkspace(context, (commit, userId) =>
        setDefaultChannel(commit, userId, parseInput(z.object({ channelId: idSchema, isDefault: z.boolean() }), input)),
      ),
    setChecklistDismissed: (_, { dismissed }, context) =>
      changeWorkspace(context, (commit) => publishChoices(commit, { isSetUp: dismissed || undefined })),
    importRoster: async (_, input, context) => {
      const { db, committer, rateLimits } = context.services;
      requireDevice(context);
      const { workspaceId, userId } = await requireAdmin(context);
      await rateLimits.spendOperations(userId, ROSTER_COST);
      const file = Buffer.from(parseInput(z.object({ file: z.base64() }), input).file, 'base64');
      const { steps, problems, ignoredColumns } = await planRoster(db, {
        workspaceId,
        admin: await readUser(db, userId),
        file,
      });
      if (problems.length === 0 && !input.dryRun) await carryOut(committer, workspaceId, steps, userId);
      return {
        people: problems.length === 0 ? steps.map(lineOf) : [],
        problems: problems.map(({ row, phrase }) => ({ row, message: inEnglish(phrase), values: {}, ...phrase })),
        ignoredColumns,
      };
    },
  },
};
