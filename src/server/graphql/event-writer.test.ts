import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { eventWriterFor } from './event-writer';
import { loadSchema } from './schema';

test('readers of one event each get what their own operation and variables select', () => {
  const schema = loadSchema('graphql/schema.graphql');
  const document = parse(`
    subscription Who($all: Boolean! = false) { live(from: { accountId: "a" }) { typing { userId channelId @include(if: $all) } } }
    subscription Where { live(from: { accountId: "a" }) { typing { channelId } } }`);
  const event = { typing: { userId: 'user', channelId: 'channel' } };
  const heard = (operationName: string, variableValues = {}) =>
    JSON.parse(eventWriterFor({ schema, document, operationName, variableValues })(event)).live.typing;

  expect([heard('Who'), heard('Who', { all: true }), heard('Where'), heard('Who', { all: false })]).toEqual([
    { userId: 'user' },
    event.typing,
    { channelId: 'channel' },
    { userId: 'user' },
  ]);
});
