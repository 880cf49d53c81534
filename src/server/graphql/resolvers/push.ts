import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { requireDevice } from '../../http/context';
import { isTimeZone } from '../../people/time-zone';
import type { Resolvers } from './schema.generated';

const subscriptionSchema = z.object({
  endpoint: z.string().check(z.maxLength(2_000)),
  p256dh: z.string().check(z.regex(/^[\w-]{87}$/)),
  auth: z.string().check(z.regex(/^[\w-]{22}$/)),
  timeZone: z.string().check(z.refine(isTimeZone)),
});

export const pushResolvers: Resolvers = {
  Mutation: {
    setPushSubscription: async (_, { subscription }, context) => {
      const { db, push } = context.services;
      const { id: session_id, userId: user_id, workspaceId: workspace_id } = requireDevice(context);
      const parsed = subscription && parseInput(subscriptionSchema, subscription);
      if (parsed && !push.allows(parsed.endpoint)) {
        throw new CodedError('BAD_USER_INPUT', 'refusal.pushService', 'endpoint');
      }
      await db.transaction().execute(async (transaction) => {
        // A browser keeps its endpoint when another person signs in on it. Only locked sign-ins stay beside each other.
        const replaced = { endpoint: parsed?.endpoint ?? '', ...(context.hasPass && { user_id }) };
        await transaction
          .deleteFrom('push_subscriptions')
          .where((row) => row.or([row.and({ session_id }), row.and(replaced)]))
          .execute();
        if (!parsed) return;
        const { timeZone: time_zone, ...address } = parsed;
        await transaction
          .insertInto('push_subscriptions')
          .values({ ...address, time_zone, session_id, user_id, workspace_id })
          .execute();
      });
      return true;
    },
  },
};
