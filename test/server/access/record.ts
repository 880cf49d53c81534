import { ADMIN, CHANNEL, gql, route, shows, type Rows } from './setting';

export const recordRows: Rows = {
  'Query.wordings': [CHANNEL, shows(gql((_, { message }) => `{ wordings(messageId: "${message}") { text } }`))],
  'Query.exportableChannels': [ADMIN, shows(gql(() => '{ exportableChannels(search: "") { name } }'))],
  'Query.exportPath': [
    ADMIN,
    gql((_, { channel }) => `{ exportPath(channelId: "${channel}", format: "html", timeZone: "UTC") }`),
  ],
  // The one owner among the callers, in their own workspace.
  'Mutation.setKeepsRecord': [['otherWorkspace'], gql(() => 'mutation { setKeepsRecord(on: true) }')],
  'GET /exports/:channelId': [ADMIN, route('GET', ({ channel }) => `/exports/${channel}?format=html&timeZone=UTC`)],
};
