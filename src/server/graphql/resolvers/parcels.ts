import { registerDeviceKey } from '../../accounts/device-keys';
import { requireDevice, requireSyncSession } from '../../http/context';
import { reclaimParcel } from '../../parcels/reclaim';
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
    reclaimParcel: (_, { parcel }, context) =>
      reclaimParcel(context.services, requireDevice(context), Uint8Array.from(Buffer.from(parcel, 'base64'))),
  },
};
