import { createClient } from 'graphql-ws';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { Api } from './api';

/** One live subscription, which records all it hears and does not reconnect. */
export async function listen(server: { url: () => string }, account: Api, moreArguments = '') {
  const client = createClient({
    url: `${server.url().replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${account.cookie.split('=')[1]}` },
    retryAttempts: 0,
  });
  onTestFinished(() => client.terminate());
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
  };
  const end = () => (listener.hasEnded = true);
  const query = `subscription { live(from: { accountId: "${account.id}" } ${moreArguments}) {
    feed { previous cursor rows } typing { channelId userId } connections { userId connected } } }`;
  client.subscribe({ query }, { next: ({ data }) => events.push(data!.live as LiveEvent), error: end, complete: end });
  await expect.poll(() => events.length).toBeGreaterThan(0);
  return listener;
}
