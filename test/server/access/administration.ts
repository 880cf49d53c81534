import { randomUUID } from 'node:crypto';
import { ADMIN, ANY_ADMIN, gql, type Rows } from './setting';

export const administrationRows: Rows = {
  'Query.lastSyncs': [ANY_ADMIN, gql(() => '{ lastSyncs { at } }')],
  'Query.devicesOf': [ADMIN, gql((_, { target }) => `{ devicesOf(userId: "${target}") { id } }`)],
  'Query.channelFigures': [ANY_ADMIN, gql(() => '{ channelFigures { channels { name } } }')],
  'Query.storage': [ANY_ADMIN, gql(() => '{ storage { bytes } }')],
  'Mutation.setLogin': [
    ADMIN,
    gql((_, { target }) => `mutation { setLogin(userId: "${target}", login: "${randomUUID()}@example.org") }`),
  ],
  'Mutation.signOutDevice': [
    ADMIN,
    (caller, { target }) => caller.call(`mutation { signOutDevice(userId: "${target}", id: "none") }`).then(() => true),
  ],
  'Mutation.managePeople': [
    ADMIN,
    async (caller, { target }) =>
      (await caller.call(`mutation { managePeople(userIds: ["${target}"], action: SIGN_OUT) { userId } }`)).length ===
      0,
  ],
  // Of the callers, only that one is an owner, and changes their own workspace.
  'Mutation.setQuota': [['otherWorkspace'], gql(() => 'mutation { setQuota(of: WORKSPACE) }')],
};
