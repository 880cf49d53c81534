import { QUERY_CHARACTERS } from '@/domain/messages/search-criteria';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { StoreUnavailable } from '../../files/file-store';
import { requireDevice, requireSession } from '../../http/context';
import { exportPathOf, wantedExportSchema } from '../../http/export-routes';
import { messageNotFound, requireVisibleMessage } from '../../messages/queries';
import { readUser, requireOwner } from '../../people/people';
import { setKeepsRecord } from '../../record/policy';
import { listWordings } from '../../record/wordings';
import { listExportable } from '../../transfer/export-rights';
import { isEmpty, selectExport, type Selection } from '../../transfer/export-selection';
import type { Resolvers } from './schema.generated';

/** Asks about a file that need not exist. Once the download has begun, the page can no longer say what went wrong. */
async function requireStore({ store }: Selection): Promise<void> {
  await store.sizeOf('export-check').catch((error: unknown) => {
    throw error instanceof StoreUnavailable ? new CodedError('INTERNAL', 'refusal.exportNoStore') : error;
  });
}

export const recordResolvers: Resolvers = {
  Query: {
    wordings: async (_, { messageId, before }, context) => {
      const [{ db, turns }, viewer] = [context.services, requireSession(context)];
      await turns.next(viewer.userId);
      const message = await requireVisibleMessage(db, viewer, messageId);
      if (message.deleted) throw messageNotFound();
      return listWordings(db, message, before);
    },
    exportableChannels: async (_, { search }, context) => {
      const user = await readUser(context.services.db, requireDevice(context).userId);
      return listExportable(context.services, user, search.slice(0, QUERY_CHARACTERS));
    },
    exportPath: async (_, input, context) => {
      const { userId } = requireDevice(context);
      const wanted = parseInput(wantedExportSchema, input);
      await context.services.turns.next(userId);
      const selection = await selectExport(context.services, userId, wanted);
      if (await isEmpty(selection)) throw new CodedError('BAD_USER_INPUT', 'refusal.exportEmpty');
      if (selection.format === 'jsonl') await requireStore(selection);
      return exportPathOf(wanted);
    },
  },
  Mutation: {
    setKeepsRecord: async (_, { on }, context) => {
      const { userId, workspaceId } = requireSession(context);
      await context.services.committer.commit(workspaceId, async (commit) => {
        await requireOwner(commit.db, userId, 'refusal.recordOwnersOnly');
        await setKeepsRecord(commit, userId, on);
      });
      return on;
    },
  },
};
