import { requireDevice } from '../../http/context';
import { requirePerson } from '../../people/people';
import { describeSecondStep, endSecondStep } from '../../second-factor/entry';
import { findFactor, removeFactor } from '../../second-factor/factors';
import {
  beginSetUp,
  confirmSetUp,
  describeOwnFactor,
  renewRecoveryCodes,
  turnOff,
} from '../../second-factor/own-factor';
import { countCoverage, setRequired } from '../../second-factor/policy';
import { requireAdmin, requireManaged } from './admin-rights';
import { entrantOf } from './entering';
import type { Resolvers } from './schema.generated';

export const secondFactorResolvers: Resolvers = {
  Query: {
    secondStep: (_, __, context) => describeSecondStep(entrantOf(context)),
    secondFactor: (_, __, context) => describeOwnFactor(context.services.db, requireDevice(context).userId),
    hasSecondFactor: async (_, { userId }, context) => {
      const { db } = context.services;
      const { id } = await requirePerson(db, await requireAdmin(context), userId);
      return (await findFactor(db, id)) !== undefined;
    },
    secondFactorCoverage: async (_, __, context) =>
      countCoverage(context.services.db, (await requireAdmin(context)).workspaceId),
  },
  Mutation: {
    finishSignIn: (_, { code }, context) => endSecondStep(entrantOf(context), code),
    beginSecondFactor: (_, input, context) =>
      beginSetUp(context.services, { ...requireDevice(context), address: context.address }, input),
    confirmSecondFactor: (_, { code }, context) => confirmSetUp(context.services, requireDevice(context), code),
    renewRecoveryCodes: (_, { code }, context) => renewRecoveryCodes(context.services, requireDevice(context), code),
    turnOffSecondFactor: async (_, { code }, context) => {
      await turnOff(context.services, requireDevice(context), code);
      return true;
    },
    setRequiresSecondFactor: async (_, { on }, context) => {
      const { userId, workspaceId } = requireDevice(context);
      await context.services.committer.commit(workspaceId, (commit) => setRequired(commit, userId, on));
      return true;
    },
    resetSecondFactor: async (_, { userId }, context) => {
      const manager = requireDevice(context);
      await requireAdmin(context);
      const { result } = await context.services.committer.commit(manager.workspaceId, async (commit) =>
        removeFactor(commit, (await requireManaged(commit.db, manager, userId)).id, manager.userId),
      );
      return result;
    },
  },
};
