import { createClient } from 'graphql-ws';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { Api } from './api';

type Server = { url: () => string };

/** One live subscription, which records all it hears and does not reconnect. */
export function subscribe(server: Server, account: Api, { moreArguments = '', protocol = 1 }) {
  const client = createClient({
    url: `${server.url().replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${account.cookie.split('=')[1]}` },
    retryAttempts: 0,
  });
  onTestFinished(() => client.terminate());
  const from = `from: { accountId: "${account.id}", protocol: ${protocol} }`;
  const events: LiveEvent[] = [];
  const listener = {
    events,
    hasEnded: false,
    close: () => client.dispose(),
    pages: () => events.flatMap(({ feed }) => feed ?? []),
    messages: () => listener.pages().flatMap(({ rows }) => rows.filter((row) => row.kind === 'message')),
    texts: () => listener.messages().map(({ text }) => text),
    isConnected: (userId: string) =>
      events.flatMap(({ connections }) => connections ?? []).findLast((entry) => entry.userId === userId)?.connected,
    states: () => events.flatMap(({ people }) => people ?? []),
    stateOf: (userId: string) => listener.states().findLast((state) => state.userId === userId),
    /** Gives the answer, or the code of its error. */
    watch: async (userIds: string[]) => {
      const query = `mutation { watchPeople(${from}, userIds: ${JSON.stringify(userIds)}) }`;
      for await (const { data, errors } of client.iterate({ query }))
        return data?.watchPeople ?? errors![0]!.extensions!.code;
    },
  };
  const end = () => (listener.hasEnded = true);
  const query = `subscription { live(${from} ${moreArguments}) {
    feed { previous cursor rows } typing { channelId userId } connections { userId connected }
    people { userId connected presence lastSeenAt } } }`;
  client.subscribe({ query }, { next: ({ data }) => events.push(data!.live as LiveEvent), error: end, complete: end });
  return listener;
}

async function onceHeard<Listener extends { events: unknown[] }>(listener: Listener) {
  await expect.poll(() => listener.events.length).toBeGreaterThan(0);
  return listener;
}

/** As an older app, or a script that names no protocol. */
export function listen(server: Server, account: Api, moreArguments = '') {
  return onceHeard(subscribe(server, account, { moreArguments }));
}

/** As today's app. */
export function listenLean(server: Server, account: Api) {
  return onceHeard(subscribe(server, account, { protocol: PROTOCOL_VERSION }));
}
