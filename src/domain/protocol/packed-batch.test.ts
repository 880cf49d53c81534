import { expect, test } from 'vitest';
import { actionSchema } from '../actions/action';
import { packedBatchResultSchema, packOperations, packResults, unpackOperations } from './packed-batch';

const action = {
  kind: 'sendMessage',
  channelId: 'c',
  messageId: 'm',
  text: 'Sample',
  replyToId: null,
  attachments: [],
};
const send = (changes = {}, details = {}) => ({
  ...{ id: 'o', writtenAt: 1, dependsOn: [], ...details },
  action: { ...action, ...changes },
});
const head = { seq: 2, commitId: 'h' };
const applied = { id: 'o', outcome: 'APPLIED', seq: 2, error: null, conflict: null };

test('G11: plain sends and their results are packed as they were released', () => {
  const packed = packOperations([send(), send(), send({ channelId: 'd' })]);
  expect(packed).toEqual([
    ['o', 1, 'c', 'm', 'Sample'],
    ['o', 1, null, 'm', 'Sample'],
    ['o', 1, 'd', 'm', 'Sample'],
  ]);
  expect(unpackOperations(packed)).toEqual(
    ['c', 'c', 'd'].map((channelId) => ({ id: 'o', writtenAt: 1, action: { ...action, channelId } })),
  );
  expect(packResults([applied])).toEqual([['o', 2]]);
});

test('an operation that says more stays whole, and lends its channel to none', () => {
  const { shape } = actionSchema.def.options.find(({ shape }) => shape.kind.safeParse('sendMessage').success);
  const unpackedKeys = Object.keys(shape).filter((key) => !['kind', 'channelId', 'messageId', 'text'].includes(key));
  expect(unpackedKeys).toContain('content');
  for (const other of [
    ...unpackedKeys.map((key) => send({ channelId: 'd', [key]: ['other'] })),
    send({ channelId: 'd', kind: 'editMessage' }),
    send({ channelId: 'd' }, { dependsOn: ['p'] }),
    send({ channelId: 'd' }, { patient: true }),
    send({ channelId: 'd' }, { fromANewerRelease: true }),
  ]) {
    const [, middle, last] = unpackOperations(packOperations([send(), other, send()]));
    expect([middle, last.action]).toEqual([other, action]);
  }
});

test('G4: results come back as they were, and a malformed one does not pass for applied', () => {
  const results = [applied, { ...applied, outcome: 'REFUSED', error: { code: 'FORBIDDEN', message: '', field: null } }];
  expect(packedBatchResultSchema.parse({ head, results: packResults(results) })).toEqual({ head, results });
  for (const packed of [[], ['o'], [2, 2], ['o', '2']])
    expect(packedBatchResultSchema.safeParse({ head, results: [packed] }).success).toBe(false);
});
