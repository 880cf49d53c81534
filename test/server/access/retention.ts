import { ANY_ADMIN, gql, type Rows } from './setting';

/** Of the callers, only that one is an owner. */
const OWNER = ['otherWorkspace'];

export const retentionRows: Rows = {
  'Query.channelRetention': [ANY_ADMIN, gql(() => '{ channelRetention { channelId } }')],
  'Query.retentionPreview': [OWNER, gql(() => '{ retentionPreview(days: 30, hold: false) { messages } }')],
  'Mutation.setRetention': [OWNER, gql(() => 'mutation { setRetention(hold: false) }')],
};
