import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { mayMergeInto } from '@/domain/workspace/merging';
import { audit } from '../../audit/write-entry';
import { requireDevice } from '../../http/context';
import { beginMerge } from '../../merging/accounts';
import { completeMerge } from '../../merging/merge';
import { findSuccessors } from '../../people/merged';
import { readUser, requirePerson } from '../../people/people';
import { requireAdmin, requireManaged } from './admin-rights';
import type { Resolvers } from './schema.generated';

const LONGEST_WAIT = 5 * SECOND;

export const mergeResolvers: Resolvers = {
  Mutation: {
    mergeAccount: async (_, { userId, intoId }, context) => {
      const { services } = context;
      const viewer = requireDevice(context);
      await requireAdmin(context);
      await services.committer.commit(viewer.workspaceId, async (commit) => {
        const { db, workspaceId } = commit;
        if ((await findSuccessors(db, workspaceId)).get(userId) === intoId) return;
        const [gone, kept] = [await requireManaged(db, viewer, userId), await requirePerson(db, viewer, intoId)];
        if (!mayMergeInto(await readUser(db, viewer.userId), kept))
          throw new CodedError('FORBIDDEN', 'refusal.notManager', 'intoId');
        await beginMerge(commit, gone, kept);
        await audit(commit, { kind: 'accountsMerged', actorId: viewer.userId, personId: intoId, goneId: userId });
      });
      const merged = completeMerge(services, viewer.workspaceId);
      services.background.run(merged);
      const isOver = merged.then(
        () => true,
        () => false,
      );
      return Promise.race([isOver, sleep(LONGEST_WAIT, false, { ref: false })]);
    },
  },
};
