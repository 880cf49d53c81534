import { randomUUID } from 'node:crypto';
import { ADMIN, ANY_ADMIN, gql, type Rows } from './setting';

export const administrationRows: Rows = {
  lastSyncs: [ANY_ADMIN, gql(() => '{ lastSyncs { at } }')],
  devicesOf: [ADMIN, gql((_, { target }) => `{ devicesOf(userId: "${target}") { id } }`)],
  channelFigures: [ANY_ADMIN, gql(() => '{ channelFigures { channels { name } } }')],
  storage: [ANY_ADMIN, gql(() => '{ storage { bytes } }')],
  setLogin: [
    ADMIN,
    gql((_, { target }) => `mutation { setLogin(userId: "${target}", login: "${randomUUID()}@example.org") }`),
  ],
  signOutDevice: [ADMIN, gql((_, { target }) => `mutation { signOutDevice(userId: "${target}", id: "none") }`)],
  managePeople: [
    ADMIN,
    async (caller, { target }) =>
      (await caller.call(`mutation { managePeople(userIds: ["${target}"], action: SIGN_OUT) { userId } }`)).length ===
      0,
  ],
  // Of the callers, only that one is an owner, and changes their own workspace.
  setQuota: [['otherWorkspace'], gql(() => 'mutation { setQuota(of: WORKSPACE) }')],
};
