import { randomUUID } from 'node:crypto';
import { createClient } from 'graphql-ws';
import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { actionSchema } from '@/domain/actions/action';
import { tasksOf } from '@/domain/markup/tasks';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { loadSchema } from '@/server/graphql/schema';
import { recordLastSeen } from '@/server/people/presence';
import { Api, sendAction } from '../support/api';
import { subscribe } from '../support/live';
import { administrationRows } from './access/administration';
import { guestsRows } from './access/guests';
import { singleSignOnRows } from './access/single-sign-on';
import { secondFactorRows } from './access/second-factor';
import { auditRows } from './access/audit';
import { parcelRows } from './access/parcels';
import { recordRows } from './access/record';
import { retentionRows } from './access/retention';
import {
  CALLERS,
  NOBODY,
  EVERYONE,
  SIGNED_IN,
  NOT_GUESTS,
  WORKSPACE,
  CHANNEL,
  ADMIN,
  ANY_ADMIN,
  CHECKLIST,
  setUp,
  type Setting,
  type Try,
  from,
  gql,
  shows,
  action,
  route,
  reaches,
  onMessage,
  dot,
} from './access/setting';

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

/** Only a large workspace has watchers, so each is taken for one. Allowed means that the owner's state comes. */
const watches: Try = async (caller, { server, owner }) => {
  await server.db.updateTable('workspaces').set({ large: 1 }).execute();
  const listener = subscribe(server, caller, { protocol: PROTOCOL_VERSION });
  await expect.poll(() => listener.hasEnded || listener.events.length > 0).toBe(true);
  if (!listener.hasEnded) await listener.watch([owner.id]);
  await server.db.updateTable('workspaces').set({ large: 0 }).execute();
  return listener.stateOf(owner.id) !== undefined;
};

const addIncoming = ({ owner, channel }: Setting) =>
  owner.call(`mutation { createIncomingWebhook(channelId: "${channel}", name: "secret") { id url } }`);
const outgoingTo = (channel: string) =>
  `mutation { createOutgoingWebhook(channelId: "${channel}", url: "https://receiver.example/secret") { id } }`;
const addOutgoing = async ({ owner, channel }: Setting) => (await owner.call(outgoingTo(channel))).id;
/** The owner's, of a file that is no export. It has failed by the time that it is returned. */
async function addImport({ server, owner }: Setting) {
  const id = await owner.upload(Buffer.from('bytes'), { filename: 'secret.zip' });
  await owner.call(`mutation { previewImport(id: "${id}", kind: SLACK) { id } }`);
  await server.running.services.background.idle();
  return id;
}
const each = (rows: Record<string, (setting: Setting) => string | Promise<string>>, allowed: string[]) =>
  Object.fromEntries(
    Object.entries(rows).map(([name, rest]) => [
      `Mutation.${name}`,
      [allowed, gql(async (_, setting) => `mutation { ${name}${await rest(setting)} }`)],
    ]),
  );

const table: Record<string, [allowed: string[], attempt: Try]> = {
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

  'Mutation.signUp': [EVERYONE, reaches('mutation { signUp(invite: "", email: "", name: "", password: "") { id } }')],
  'Mutation.signIn': [EVERYONE, reaches('mutation { signIn(email: "", password: "") { id } }')],
  'Mutation.resetPassword': [EVERYONE, reaches('mutation { resetPassword(token: "", password: "") { id } }')],
  'Mutation.enterDemo': [EVERYONE, reaches('mutation { enterDemo(token: "") { id } }')],
  'Mutation.changePassword': [SIGNED_IN, reaches('mutation { changePassword(current: "", password: "") }')],
  'Mutation.createApiToken': [SIGNED_IN, gql(() => 'mutation { createApiToken(name: "bot") }')],
  'Mutation.revokeSignIn': [
    NOBODY,
    gql(async (_, { owner }) => `mutation { revokeSignIn(id: "${(await owner.call('{ devices { id } }'))[0].id}") }`),
  ],
  'Mutation.setPushSubscription': [SIGNED_IN, gql(() => 'mutation { setPushSubscription }')],
  'Mutation.createInvite': [ANY_ADMIN, (caller) => caller.inviteToken()],
  'Mutation.revokeInvite': [
    ADMIN,
    gql(async (_, { owner }) => `mutation { revokeInvite(id: "${(await owner.call('{ invites { id } }'))[0].id}") }`),
  ],
  'Mutation.setRole': [ADMIN, (caller, { target }) => caller.setRole(target, 'member')],
  'Mutation.setActive': [
    ADMIN,
    gql((_, { target }) => `mutation { setActive(userId: "${target}", active: true) { id } }`),
  ],
  'Mutation.createPasswordReset': [
    ADMIN,
    gql((_, { target }) => `mutation { createPasswordReset(userId: "${target}") }`),
  ],
  'Mutation.claimAccount': [EVERYONE, reaches('mutation { claimAccount(token: "", password: "") { id } }')],
  'Mutation.changeLogin': [SIGNED_IN, reaches('mutation { changeLogin(login: "", current: "") }')],
  'Mutation.createPersonalLinks': [
    ADMIN,
    shows(
      gql(
        async (_, { addUnclaimed }) =>
          `mutation { createPersonalLinks(userIds: ["${await addUnclaimed()}"]) { name } }`,
      ),
    ),
  ],
  ...each(
    {
      setWorkspaceName: () => '(name: "Name")',
      setWorkspacePicture: () => '(dataUrl: null)',
      setChecklistDismissed: () => '(dismissed: true)',
      importRoster: () => `(file: "${btoa('name\nSample')}") { people { name } }`,
      createBot: () => '(name: "Bot") { id }',
    },
    ANY_ADMIN,
  ),
  ...each(
    {
      revokePersonalLinks: async ({ owner, addUnclaimed }) => {
        const userId = await addUnclaimed();
        await owner.call(`mutation { createPersonalLinks(userIds: ["${userId}"]) { name } }`);
        return `(userId: "${userId}")`;
      },
      mergeAccount: async ({ addUnclaimed, target }) => `(userId: "${await addUnclaimed()}", intoId: "${target}")`,
      setDefaultChannel: ({ open }) => `(channelId: "${open}", isDefault: false)`,
      renameBot: ({ bot }) => `(id: "${bot}", name: "Helper") { id }`,
      setBotActive: ({ bot }) => `(id: "${bot}", active: true) { id }`,
      setBotChannels: ({ bot, open }) => `(id: "${bot}", add: ["${open}"]) { id }`,
      createBotToken: ({ bot }) => `(botId: "${bot}", name: "Token")`,
      revokeBotToken: async ({ owner, bot }) => {
        const id = randomUUID();
        await owner.call(`mutation { createBotToken(botId: "${bot}", name: "Token", id: "${id}") }`);
        return `(botId: "${bot}", id: "${id}")`;
      },
      createIncomingWebhook: ({ channel }) => `(channelId: "${channel}", name: "Alerts") { id }`,
      revokeIncomingWebhook: async (setting) => `(id: "${(await addIncoming(setting)).id}")`,
      pauseOutgoingWebhook: async (setting) => `(id: "${await addOutgoing(setting)}")`,
      resumeOutgoingWebhook: async (setting) => `(id: "${await addOutgoing(setting)}")`,
      deleteOutgoingWebhook: async (setting) => `(id: "${await addOutgoing(setting)}")`,
    },
    ADMIN,
  ),
  'Mutation.createOutgoingWebhook': [ADMIN, gql((_, { channel }) => outgoingTo(channel))],
  'Mutation.previewImport': [
    ANY_ADMIN,
    gql(async (caller) => {
      const id = await caller.upload(Buffer.from('bytes')).catch(() => randomUUID());
      return `mutation { previewImport(id: "${id}", kind: SLACK) { id } }`;
    }),
  ],
  // An import is its maker's alone, since its report names private channels.
  ...each(
    {
      startImport: async (setting) => `(id: "${await addImport(setting)}") { id }`,
      stopImport: async (setting) => `(id: "${await addImport(setting)}") { id }`,
      discardImport: async (setting) => `(id: "${await addImport(setting)}")`,
    },
    NOBODY,
  ),
  'Mutation.createChannel': [NOT_GUESTS, (caller) => caller.createChannel('new')],
  'Mutation.joinChannel': [CHANNEL, (caller, { channel }) => caller.join(channel)],
  'Mutation.leaveChannel': [SIGNED_IN, (caller, { open }) => caller.leave(open)],
  'Mutation.sendMessage': [CHANNEL, (caller, { channel }) => caller.send(channel, 'Hello')],
  'Mutation.editMessage': [NOBODY, (caller, { message }) => caller.edit(message, 'Mine')],
  'Mutation.deleteMessage': [
    ADMIN,
    async (caller, { owner, channel }) => caller.delete(await owner.send(channel, 'Hello')),
  ],
  'Mutation.addReaction': [
    CHANNEL,
    gql((_, { message }) => `mutation { addReaction(messageId: "${message}", emoji: "👍") { id } }`),
  ],
  'Mutation.removeReaction': [
    CHANNEL,
    gql((_, { message }) => `mutation { removeReaction(messageId: "${message}", emoji: "👍") { id } }`),
  ],
  'Mutation.markRead': [
    CHANNEL,
    gql((_, { channel, message }) => `mutation { markRead(channelId: "${channel}", messageId: "${message}") { id } }`),
  ],
  'Mutation.acknowledge': [CHANNEL, gql((_, { order }) => `mutation { acknowledge(messageId: "${order}") }`)],
  'Mutation.applyOperations': [NOBODY, (caller, { owner }) => caller.apply([], { from: { accountId: owner.id } })],
  'Mutation.watchPeople': [WORKSPACE, watches],
  'Mutation.signalTyping': [
    CHANNEL,
    gql((caller, { channel }) => `mutation { signalTyping(${from(caller)}, channelId: "${channel}") }`),
  ],

  'action sendMessage': [CHANNEL, action(({ channel }) => sendAction(channel, 'Hello'))],
  'action editMessage': [
    NOBODY,
    action((setting) => ({
      kind: 'editMessage',
      ...onMessage(setting),
      text: 'Mine',
      base: { value: 'secret', version: {} },
      dot,
    })),
  ],
  'action deleteMessage': [
    ADMIN,
    async (caller, { owner, channel }) => {
      const messageId = await owner.send(channel, 'Hello');
      await caller.act({ kind: 'deleteMessage', channelId: channel, messageId });
      return (await owner.messages(channel)).every(({ id }) => id !== messageId);
    },
  ],
  'action withdraw': [
    NOBODY,
    async (caller, { owner, channel, message }) => {
      await caller.act({ kind: 'withdraw', operationId: randomUUID(), messageId: message });
      return !(await owner.texts(channel)).includes('secret');
    },
  ],
  'action react': [
    CHANNEL,
    action((setting) => ({
      kind: 'react',
      ...onMessage(setting),
      emoji: '👍',
      on: true,
      deviceId: dot.deviceId,
      seenSeq: 0,
    })),
  ],
  'action markRead': [CHANNEL, action((setting) => ({ kind: 'markRead', ...onMessage(setting), position: 1 }))],
  'action markDelivered': [
    CHANNEL,
    action((setting) => ({ kind: 'markDelivered', ...onMessage(setting), position: 1 })),
  ],
  ...Object.fromEntries(
    Object.entries({
      pinMessage: { pinned: true },
      saveMessage: { saved: true },
      followThread: { following: true },
      resolveThread: { resolved: true },
      markThreadRead: {},
      markUnread: { unread: true },
      markMentionSeen: {},
      markReactionsSeen: { upTo: 0 },
    }).map(([kind, fields]) => [
      `action ${kind}`,
      [
        CHANNEL,
        action((setting) => ({ kind, ...onMessage(setting), threadId: setting.message, position: 1, ...fields })),
      ],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries({
      acknowledge: [CHANNEL, { wording: 1 }],
      markOrder: [CHANNEL, { wording: 1, state: 'seen' }],
      remind: [ADMIN, {}],
      tick: [CHANNEL, { item: tasksOf(CHECKLIST)[0]!.key, done: true, seenSeq: 0 }],
      markHeld: [CHANNEL, { deviceId: dot.deviceId, held: true }],
    }).map(([kind, [allowed, fields]]) => [
      `action ${kind}`,
      [allowed, action(({ channel, order }) => ({ kind, channelId: channel, messageId: order, ...fields }))],
    ]),
  ),
  ...Object.fromEntries(
    ['deliverPreview', 'deliverFile', 'cancelFile'].map((kind) => [
      `action ${kind}`,
      [
        NOBODY,
        async (caller: Api, { owner, channel }: Setting) => {
          const upload = () => caller.upload(Buffer.from('bytes'), { filetype: 'image/png' }).catch(() => randomUUID());
          const [fileId, previewId] = [await upload(), await upload()];
          const image = { width: 1, height: 1, thumbnailId: null };
          const attachments = [{ id: fileId, name: 'photo.png', type: 'image/png', size: 5, image }];
          const send = { ...sendAction(channel, 'Hello'), attachments, filesFollow: true };
          const { seq } = await owner.act(send);
          await caller.act({ kind, channelId: channel, messageId: send.messageId, fileId, previewId });
          return (await owner.changes(seq)).rows.length > 0;
        },
      ],
    ]),
  ),
  'action createChannel': [
    NOT_GUESTS,
    action(() => ({ kind: 'createChannel', channelId: randomUUID(), name: 'new', private: false })),
  ],
  'action joinChannel': [WORKSPACE, action(({ open }) => ({ kind: 'joinChannel', channelId: open }))],
  'action leaveChannel': [SIGNED_IN, action(({ open }) => ({ kind: 'leaveChannel', channelId: open }))],
  'action renameChannel': [
    ADMIN,
    action(({ channel }) => ({ kind: 'renameChannel', channelId: channel, value: 'secret', base: null })),
  ],
  'action setTopic': [
    CHANNEL,
    action(({ channel }) => ({ kind: 'setTopic', channelId: channel, value: 'Topic', base: null })),
  ],
  'action archiveChannel': [
    ADMIN,
    action(({ channel }) => ({ kind: 'archiveChannel', channelId: channel, archived: false })),
  ],
  'action setChannelRules': [
    ADMIN,
    action(({ channel }) => ({
      kind: 'setChannelRules',
      channelId: channel,
      rules: { posting: false, everyone: false, urgent: false, trustedIds: [] },
    })),
  ],
  'action muteChannel': [CHANNEL, action(({ channel }) => ({ kind: 'muteChannel', channelId: channel, muted: true }))],
  'action setNotificationLevel': [
    CHANNEL,
    action(({ channel }) => ({ kind: 'setNotificationLevel', channelId: channel, level: 'nothing' })),
  ],
  'action setFavourite': [
    CHANNEL,
    action(({ channel }) => ({ kind: 'setFavourite', channelId: channel, favourite: true })),
  ],
  'action setMember': [
    CHANNEL,
    action(({ channel, target }) => ({ kind: 'setMember', channelId: channel, userId: target, member: true })),
  ],
  'action setName': [SIGNED_IN, action(() => ({ kind: 'setName', name: 'Name' }))],
  'action setPicture': [SIGNED_IN, action(() => ({ kind: 'setPicture', dataUrl: null }))],
  'action setPresence': [SIGNED_IN, action(() => ({ kind: 'setPresence', presence: 'away' }))],
  'action setTimeZone': [SIGNED_IN, action(() => ({ kind: 'setTimeZone', timeZone: 'Europe/Oslo' }))],
  'action setSetting': [
    SIGNED_IN,
    action(() => ({ kind: 'setSetting', key: 'a.b', value: 1, base: { value: null, version: {} }, dot })),
  ],
  'action discardUploads': [
    NOBODY,
    async (caller, { owner }) => {
      const id = await owner.upload(Buffer.from('unattached'));
      await caller.act({ kind: 'discardUploads', ids: [id] });
      return !(await owner.request(`/files/${id}`)).ok;
    },
  ],

  'GET /healthz': [EVERYONE, route('GET', () => '/healthz')],
  'GET /readyz': [EVERYONE, route('GET', () => '/readyz')],
  'GET /graphql': [
    SIGNED_IN,
    async (caller) => !(await (await caller.request('/graphql?query={me{id}}')).json()).errors,
  ],
  'POST /graphql': [EVERYONE, gql(() => '{ __typename }')],
  'GET /files/:id': [CHANNEL, route('GET', ({ file }) => `/files/${file}`)],
  'GET /pictures/:userId': [WORKSPACE, route('GET', ({ owner }) => `/pictures/${owner.id}`)],
  // Its address is the whole of its sign-in, and no sign-in stands in for that.
  'POST /hooks/:token': [
    NOBODY,
    async (caller, setting) => {
      const post = async (path: string) =>
        (await caller.request(path, { method: 'POST', body: '{"text":"Alert"}' })).ok;
      const { id, url } = await addIncoming(setting);
      expect(await post(new URL(url).pathname)).toBe(true);
      return post(`/hooks/${id}`);
    },
  ],
  'OPTIONS /uploads': [EVERYONE, route('OPTIONS', () => '/uploads')],
  'OPTIONS /uploads/:id': [EVERYONE, route('OPTIONS', ({ file }) => `/uploads/${file}`)],
  'POST /uploads': [SIGNED_IN, route('POST', () => '/uploads', { 'upload-length': '1' })],
  ...Object.fromEntries(
    ['HEAD', 'PATCH', 'DELETE'].map((method) => [`${method} /uploads`, [NOBODY, route(method, () => '/uploads')]]),
  ),
  ...Object.fromEntries(
    ['POST', 'HEAD', 'PATCH', 'DELETE'].map((method) => [
      `${method} /uploads/:id`,
      [NOBODY, route(method, ({ file }) => `/uploads/${file}`)],
    ]),
  ),

  ...administrationRows,
  ...guestsRows,
  ...singleSignOnRows,
  ...secondFactorRows,
  ...auditRows,
  ...recordRows,
  ...retentionRows,
  ...parcelRows,

  // Last, since it ends the sign-ins.
  'Mutation.signOut': [EVERYONE, gql(() => 'mutation { signOut }')],
};

test(
  'G9: every query, mutation, subscription, action and route has a row, and admits exactly those it names',
  { timeout: 120_000 },
  async () => {
    const setting = await setUp();
    const schema = loadSchema('graphql/schema.graphql');
    const fields = [schema.getQueryType()!, schema.getMutationType()!, schema.getSubscriptionType()!].flatMap((type) =>
      Object.keys(type.getFields()).map((name) => `${type.name}.${name}`),
    );
    const actions = actionSchema.def.options.map((option) => `action ${option.shape.kind.def.values[0]}`);
    // Fastify answers HEAD with the handler of GET.
    const routes = setting.server.running.routes.filter(
      (name, _, all) => !all.includes(name.replace(/^HEAD/, 'GET')) || !name.startsWith('HEAD'),
    );
    expect(Object.keys(table).sort()).toEqual([...fields, ...actions, ...routes].sort());

    for (const [name, [allowed, attempt]] of Object.entries(table)) {
      const admitted = [];
      for (const caller of CALLERS) {
        const outcome = await attempt(setting.callers[caller], setting).catch(
          (error) => (expect(error.code, name).toMatch(/UNAUTHENTICATED|ACCESS_REVOKED|FORBIDDEN|NOT_FOUND/), false),
        );
        if (outcome) admitted.push(caller);
      }
      expect.soft(admitted, name).toEqual(allowed);
    }
  },
);

test('an API token, even an owner’s, makes no secret that outlasts it but an invitation or an alert’s address, and hands over no account', async () => {
  const setting = await setUp();
  const { server, owner, open, bot, target, addUnclaimed } = setting;
  const headers = { authorization: `Bearer ${await owner.call('mutation { createApiToken(name: "script") }')}` };
  const userId = await addUnclaimed();
  for (const field of [
    `mergeAccount(userId: "${userId}", intoId: "${target}")`,
    'createPersonalLinks { token }',
    'changeLogin(login: "sample", current: "")',
    'createInvite(role: "admin") { token }',
    'importRoster(file: "") { ignoredColumns }',
    `previewImport(id: "${userId}", kind: SLACK) { id }`,
    `startImport(id: "${userId}") { id }`,
    'createBot(name: "Bot") { id }',
    `registerDeviceKey(${from(owner)}, publicKey: "")`,
    'reclaimParcel(parcel: "") { signInId }',
    `createBotToken(botId: "${bot}", name: "Token")`,
    `setBotChannels(id: "${bot}", add: ["${open}"]) { id }`,
    `createOutgoingWebhook(channelId: "${open}", url: "https://receiver.example") { id }`,
    `resumeOutgoingWebhook(id: "${await addOutgoing(setting)}")`,
  ]) {
    const { errors } = await server.stranger().post(`mutation { ${field} }`, {}, headers);
    expect.soft(errors?.[0].extensions.code, field).toBe('FORBIDDEN');
  }
});
