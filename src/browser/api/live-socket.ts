import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient, type ClientOptions } from 'graphql-ws';
import { liveEventSchema } from '@/domain/protocol';
import type { LiveListener, LiveSocket, SyncOrigin } from '@/engine/ports';
import { LiveDocument, SignalTypingDocument } from './documents.generated';
import { createApollo, minified } from './request';

/** One socket with one subscription. Heartbeat and reconnecting are the engine's. */
export function openLiveSocket(
  endpoint: Pick<ClientOptions, 'url' | 'webSocketImpl'>,
  from: SyncOrigin,
  listener: LiveListener,
): LiveSocket {
  let operations = 0;
  const socket = createClient({
    ...endpoint,
    retryAttempts: 0,
    // Every event repeats it, and the default is a UUID.
    generateID: () => String(++operations),
    jsonMessageReplacer: (key, value: unknown) => (key === 'query' ? minified(value as string) : value),
  });
  const client = createApollo(new GraphQLWsLink(socket));

  const subscription = client
    .subscribe({ query: LiveDocument, variables: { from }, fetchPolicy: 'no-cache' })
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
      // It rejects if the socket never opened, which leaves nothing to close.
      Promise.resolve(socket.dispose()).catch(() => undefined);
    },
  };
}
