import { ADMIN, gql, type Rows } from './setting';

export const guestsRows: Rows = {
  'Query.guestChannelIds': [ADMIN, gql((_, { callers }) => `{ guestChannelIds(userId: "${callers.guest.id}") }`)],
  'Mutation.setGuestAccess': [
    ADMIN,
    gql((_, { callers, lobby }) => `mutation { setGuestAccess(userId: "${callers.guest.id}", add: ["${lobby}"]) }`),
  ],
};
