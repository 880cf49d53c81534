import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { subscribe } from '../../support/live';
import { addImport, addIncoming, addOutgoing, outgoingTo } from './samples';
import {
  NOBODY,
  EVERYONE,
  SIGNED_IN,
  NOT_GUESTS,
  WORKSPACE,
  CHANNEL,
  ADMIN,
  ANY_ADMIN,
  type Setting,
  type Rows,
  type Try,
  from,
  gql,
  shows,
  reaches,
} from './setting';

/** Only a large workspace has watchers, so each is taken for one. Allowed means that the owner's state comes. */
const watches: Try = async (caller, { server, owner }) => {
  await server.db.updateTable('workspaces').set({ large: 1 }).execute();
  const listener = subscribe(server, caller, { protocol: PROTOCOL_VERSION });
  await expect.poll(() => listener.hasEnded || listener.events.length > 0).toBe(true);
  if (!listener.hasEnded) await listener.watch([owner.id]);
  await server.db.updateTable('workspaces').set({ large: 0 }).execute();
  return listener.stateOf(owner.id) !== undefined;
};

const each = (rows: Record<string, (setting: Setting) => string | Promise<string>>, allowed: string[]) =>
  Object.fromEntries(
    Object.entries(rows).map(([name, rest]) => [
      `Mutation.${name}`,
      [allowed, gql(async (_, setting) => `mutation { ${name}${await rest(setting)} }`)],
    ]),
  );

export const mutationRows: Rows = {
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
};
