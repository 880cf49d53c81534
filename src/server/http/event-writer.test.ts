import { execute, parse } from 'graphql';
import { expect, test } from 'vitest';
import { eventWriterFor } from './event-writer';
import { loadSchema } from './schema';

const schema = loadSchema('graphql/schema.graphql');
const rows = [{ kind: 'message', text: '"}]\u2028 👍\n', reactions: [], edited: true }];
const events = [
  { feed: { head: { seq: 2, commitId: 'a"b' }, previous: 0, cursor: 2, rows } },
  { feed: { head: { seq: 3, commitId: 'c' }, previous: 2, cursor: 3, rows: [] }, connections: [] },
  { typing: { channelId: 'channel', userId: 'user' }, connections: [{ userId: 'user', connected: false }] },
];

test('it writes what executing the subscription would, whatever is asked and by whomever before', async () => {
  const document = parse(`
    subscription ($all: Boolean!) {
      answer: live(from: { accountId: "user" }) {
        __typename
        feed { head { seq } to: cursor ...Page @include(if: $all) }
        who: connections { userId connected @skip(if: $all) }
        ... on LiveEvent { typing { __typename channelId } connections { connected } }
      }
    }
    fragment Page on FeedPage { head { commitId } previous rows packedRows }`);
  for (const all of [true, true, false]) {
    const args = { schema, document, variableValues: { all } };
    const write = eventWriterFor(args);
    for (const live of events)
      expect(write(live)).toBe(JSON.stringify((await execute({ ...args, rootValue: live })).data));
  }
});
