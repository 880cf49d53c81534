import type { OrderState } from '@/domain/messages/orders';
import { requireSession } from '../../http/context';
import { requireVisibleMessage } from '../../messages/queries';
import { runAction } from '../../operations/run-action';
import { listRollCall } from '../../orders/read-roll-call';
import type { Resolvers, RollCallState } from './schema.generated';

// About how many values GraphQL has to complete for one line.
const VALUES_OF_A_LINE = 5;

const stateNames: Record<OrderState, RollCallState> = {
  notReached: 'NOT_REACHED',
  onDevice: 'ON_DEVICE',
  seen: 'SEEN',
  acknowledged: 'ACKNOWLEDGED',
};

export const orderResolvers: Resolvers = {
  Query: {
    rollCall: async (_, { messageId }, context) => {
      const [{ db, turns }, viewer] = [context.services, requireSession(context)];
      const lines = await listRollCall(db, viewer, messageId);
      const entries = lines.map(({ user, state }) => ({ user, state: stateNames[state] }));
      return turns.handOut(viewer.userId, entries, () => VALUES_OF_A_LINE);
    },
  },
  Mutation: {
    acknowledge: async (_, { messageId }, context) => {
      const viewer = requireSession(context);
      await runAction(context.services, viewer, async (db) => {
        const { channel_id: channelId, wording } = await requireVisibleMessage(db, viewer, messageId);
        return { kind: 'acknowledge', channelId, messageId, wording: wording ?? 0 };
      });
      return true;
    },
  },
};
