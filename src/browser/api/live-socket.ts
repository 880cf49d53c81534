import { createClient, type ClientOptions } from 'graphql-ws';
import * as z from 'zod/mini';
import { packedBatchResultSchema } from '@/domain/protocol/packed-batch';
import { feedPageSchema, liveEventSchema } from '@/domain/protocol/row-sets';
import type { LinkSpeed } from '@/engine/base/link-speed';
import type { LiveListener, LiveRequest, LiveSocket } from '@/engine/sync/connection/ports';
import { meterBytes } from '../meter/tally';
import type {
  LiveFeedSubscriptionVariables,
  SignalTypingMutationVariables,
  WatchPeopleMutationVariables,
} from './documents.generated';
import { SocketRequests } from './socket-requests';
import { packBatch } from './transport';

const byteCountSchema = z.object({ bytes: z.optional(z.number()) });

/** One socket with one subscription, and small requests beside it. Heartbeat and reconnecting are the engine's. */
export function openLiveSocket(
  { speed, ...endpoint }: Pick<ClientOptions, 'url' | 'webSocketImpl'> & { speed: LinkSpeed },
  { from, maxRows, connectedDigest }: LiveRequest,
  listener: LiveListener,
): LiveSocket {
  let operations = 0;
  let meteredBytes = 0;
  const client = createClient({
    ...endpoint,
    retryAttempts: 0,
    // Every event repeats the id, and the default is a long UUID.
    generateID: () => String(++operations),
    // A browser does not tell how large a frame was on the wire.
    connectionParams: { countBytes: true },
    on: { message: () => requests.heard() },
  });
  const requests = new SocketRequests(client, speed, listener.onEnd);

  const variables: LiveFeedSubscriptionVariables = { from, max: maxRows, digest: connectedDigest };
  const unsubscribe = client.subscribe(
    { query: '', operationName: 'LiveFeed', variables },
    {
      next: ({ data, extensions }) => {
        const bytes = byteCountSchema.safeParse(extensions ?? {}).data?.bytes;
        if (bytes) {
          meterBytes('messages', bytes - meteredBytes);
          meteredBytes = bytes;
        }
        const event = liveEventSchema.safeParse(data?.answer);
        if (event.success) listener.onEvent(event.data);
        else listener.onEnd();
      },
      error: listener.onEnd,
      complete: listener.onEnd,
    },
  );

  return {
    applyOperations: (origin, batch) =>
      requests.send('ApplyOperations', { from: origin, batch: packBatch(batch) }, packedBatchResultSchema),
    changes: (origin, cursor, limit) => requests.send('Changes', { from: origin, cursor, limit }, feedPageSchema),
    signalTyping: (channelId) => {
      // Nobody misses a typing signal that did not get through.
      requests
        .send('SignalTyping', { from, channelId } satisfies SignalTypingMutationVariables, z.boolean())
        .catch(() => undefined);
    },
    watchPeople: async (userIds) =>
      (await requests.send('WatchPeople', { from, userIds } satisfies WatchPeopleMutationVariables, z.boolean())) ??
      false,
    close: () => {
      unsubscribe();
      // An answer may still be on its way. `dispose` rejects if the socket never opened, which leaves nothing to close.
      requests
        .finish()
        .then(() => client.dispose())
        .catch(() => undefined);
    },
  };
}
