import { randomUUID } from 'node:crypto';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { recordLastSeen } from '@/server/people/presence';
import { addImport, addIncoming, addOutgoing } from './samples';
import {
  NOBODY,
  EVERYONE,
  SIGNED_IN,
  WORKSPACE,
  CHANNEL,
  ADMIN,
  ANY_ADMIN,
  type Rows,
  type Try,
  from,
  gql,
  shows,
  reaches,
} from './setting';

const listens: Try = (caller, { server, owner, channel }) =>
  new Promise((resolve) => {
    const webSocketImpl = class extends WebSocket {
      constructor(url, protocol) {
        super(url, protocol, { headers: { cookie: caller.cookie } });
      }
    };
    const client = createClient({
      url: `${server.url().replace('http', 'ws')}/graphql`,
      webSocketImpl,
      retryAttempts: 0,
    });
    const marker = randomUUID();
    let heard = '';
    const next = async (event) => {
      const isFirst = heard === '';
      heard += JSON.stringify(event);
      if (event.errors || heard.includes(marker)) return resolve(heard.includes('live secret'), stop());
      // Their own change comes after the secret, so hearing it shows that the secret would have come by now.
      if (isFirst) await owner.send(channel, 'live secret').then(() => caller.act({ kind: 'setName', name: marker }));
    };
    const stop = client.subscribe(
      { query: `subscription { live(${from(caller)}) { feed { rows } } }` },
      { next, error: () => resolve(false), complete: () => {} },
    );
  });

export const queryRows: Rows = {
  'Query.me': [SIGNED_IN, gql(() => '{ me { id } }')],
  'Query.channels': [CHANNEL, shows(gql(() => '{ channels { name } }'))],
  'Query.messages': [CHANNEL, gql((_, { channel }) => `{ messages(channelId: "${channel}") { text } }`)],
  'Query.message': [CHANNEL, gql((_, { message }) => `{ message(id: "${message}") { text } }`)],
  'Query.settings': [SIGNED_IN, gql(() => '{ settings }')],
  'Query.invitation': [EVERYONE, reaches('{ invitation(token: "x") { forOwner } }')],
  'Query.resetLink': [EVERYONE, reaches('{ resetLink(token: "x") { name } }')],
  'Query.invites': [
    ADMIN,
    async (caller, { owner }) => (await owner.inviteToken(), (await caller.call('{ invites { id } }')).length > 0),
  ],
  'Query.devices': [SIGNED_IN, async (caller) => (await caller.call('{ devices { id } }')).length === 1],
  'Query.apiTokens': [SIGNED_IN, gql(() => '{ apiTokens { id } }')],
  'Query.snapshot': [
    WORKSPACE,
    async (caller, { owner }) =>
      JSON.stringify(await caller.call(`{ snapshot(${from(caller)}) { rows } }`)).includes(owner.id),
  ],
  'Query.channelSnapshots': [
    CHANNEL,
    shows(
      gql(
        (caller, { channel }) =>
          `{ channelSnapshots(${from(caller)}, channelIds: ["${channel}"]) { channels { rows } } }`,
      ),
    ),
  ],
  'Query.changes': [CHANNEL, shows((caller) => caller.changes())],
  'Query.missedRows': [
    CHANNEL,
    shows(
      gql(
        (caller) =>
          `{ missedRows(${from(caller)}, missed: { kinds: ["message"], fields: true, after: 0, upTo: 1e9 }) { rows } }`,
      ),
    ),
  ],
  'Query.history': [
    CHANNEL,
    gql((caller, { channel }) => `{ history(${from(caller)}, channelId: "${channel}", page: 0) { rows } }`),
  ],
  'Query.threadHistory': [
    CHANNEL,
    gql(
      (caller, { channel, message }) =>
        `{ threadHistory(${from(caller)}, channelId: "${channel}", threadId: "${message}", page: 0) { rows } }`,
    ),
  ],
  'Query.messagesAt': [
    CHANNEL,
    shows(
      gql(
        (caller, { channel }) =>
          `{ messagesAt(${from(caller)}, places: [{ channelId: "${channel}", position: 1 }]) { rows } }`,
      ),
    ),
  ],
  'Query.urgentRows': [CHANNEL, shows(gql((caller) => `{ urgentRows(${from(caller)}, cursor: 0) { rows } }`))],
  'Mutation.exchange': [
    CHANNEL,
    shows(async (caller) => {
      const ask = (maxBytes: number) =>
        caller.call(`mutation { exchange(${from(caller)}, batch: { operations: [], sentAt: 0 },
          pull: { cursor: 0, maxBytes: ${maxBytes} }) { packedRows waiting } }`);
      // The feed in order, and what comes first where that does not fit.
      return [await ask(500_000), await ask(1)];
    }),
  ],
  'Query.rollCall': [ADMIN, gql((_, { order }) => `{ rollCall(messageId: "${order}") { state } }`)],
  'Query.rollCallRows': [
    ADMIN,
    gql((caller, { order }) => `{ rollCallRows(${from(caller)}, messageId: "${order}") { rows } }`),
  ],
  'Query.readerIds': [CHANNEL, gql((caller, { message }) => `{ readerIds(${from(caller)}, messageId: "${message}") }`)],
  'Query.lastSeen': [
    WORKSPACE,
    async (caller, { server, owner, callers }) => {
      await recordLastSeen(server.running.services, { workspaceId: callers.admin.workspaceId, userId: owner.id });
      return owner.id in (await caller.call(`{ lastSeen(${from(caller)}) }`));
    },
  ],
  'Query.search': [CHANNEL, shows((caller) => caller.search('secret'))],
  'Query.searchPage': [
    CHANNEL,
    shows(gql((caller) => `{ searchPage(${from(caller)}, search: { query: "secret" }) { rows } }`)),
  ],
  'Query.messageAtTime': [
    CHANNEL,
    gql((caller, { channel }) => `{ messageAtTime(${from(caller)}, channelId: "${channel}", time: 0) }`),
  ],
  'Query.login': [SIGNED_IN, reaches('{ login }')],
  'Query.claimLink': [EVERYONE, reaches('{ claimLink(token: "x") { name } }')],
  'Query.setUp': [ANY_ADMIN, gql(() => '{ setUp { hasInvited } }')],
  'Query.logins': [
    ADMIN,
    async (caller, { owner }) => JSON.stringify(await caller.call('{ logins { login } }')).includes(owner.email),
  ],
  'Query.bots': [ADMIN, async (caller, { bot }) => (await caller.call('{ bots { id } }')).some(({ id }) => id === bot)],
  'Query.imports': [NOBODY, shows(gql(async (_, setting) => (await addImport(setting), '{ imports { fileName } }')))],
  'Query.incomingWebhooks': [
    ADMIN,
    shows(gql(async (_, setting) => (await addIncoming(setting), '{ incomingWebhooks { name } }'))),
  ],
  'Query.outgoingWebhooks': [
    ADMIN,
    shows(gql(async (_, setting) => (await addOutgoing(setting), '{ outgoingWebhooks { url } }'))),
  ],
  'Subscription.live': [CHANNEL, listens],
};
