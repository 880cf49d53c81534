import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient, type ClientOptions } from 'graphql-ws';
import { liveEventSchema } from '@/domain/protocol/row-sets';
import type { LiveListener, LiveRequest, LiveSocket } from '@/engine/sync/connection/ports';
import { LiveDocument, SignalTypingDocument } from './documents.generated';
import { createApollo, minified } from './request';

/** Shortens outgoing frames, which every reconnect sends again. A document with one operation needs no name. */
function trimmed(key: string, value: unknown): unknown {
  if (key === 'operationName' || key === 'extensions') return undefined;
  return key === 'query' ? minified(value as string) : value;
}

/** One socket with one subscription. Heartbeat and reconnecting are the engine's. */
export function openLiveSocket(
  endpoint: Pick<ClientOptions, 'url' | 'webSocketImpl'>,
  { from, maxRows, connectedDigest }: LiveRequest,
  listener: LiveListener,
): LiveSocket {
  let operations = 0;
  const socket = createClient({
    ...endpoint,
    retryAttempts: 0,
    // Every event repeats the id, and the default is a long UUID.
    generateID: () => String(++operations),
    jsonMessageReplacer: trimmed,
  });
  const client = createApollo(new GraphQLWsLink(socket));

  const subscription = client
    .subscribe({
      query: LiveDocument,
      variables: { from, max: maxRows, digest: connectedDigest },
      fetchPolicy: 'no-cache',
    })
    .subscribe({
      next: ({ data }) => {
        const event = liveEventSchema.safeParse(data?.answer);
        if (event.success) listener.onEvent(event.data);
        else listener.onEnd();
      },
      error: listener.onEnd,
      complete: listener.onEnd,
    });

  return {
    signalTyping: (channelId) => {
      const variables = { from, channelId };
      // Nobody misses a typing signal that did not get through.
      client.mutate({ mutation: SignalTypingDocument, variables, fetchPolicy: 'no-cache' }).catch(() => undefined);
    },
    close: () => {
      subscription.unsubscribe();
      // `dispose` rejects if the socket never opened, which leaves nothing to close.
      Promise.resolve(socket.dispose()).catch(() => undefined);
    },
  };
}
