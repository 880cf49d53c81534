import { registerDeviceKey } from '../../accounts/device-keys';
import { requireDevice, requireSyncSession } from '../../http/context';
import { checkSyncOrigin } from '../../sync/feed/head';
import type { Resolvers } from './schema.generated';

export const parcelResolvers: Resolvers = {
  Mutation: {
    registerDeviceKey: async (_, { from, publicKey }, context) => {
      const { db, now, rateLimits } = context.services;
      await requireSyncSession(context, from.accountId);
      const session = requireDevice(context);
      await checkSyncOrigin(db, session, from);
      await rateLimits.spendOperations(session.userId, 1);
      await registerDeviceKey(db, session, publicKey);
      return now();
    },
  },
};
