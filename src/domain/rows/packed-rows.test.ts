import { expect, test } from 'vitest';
import { rowKinds } from './kinds';
import { packRows, unpackRows } from './packed-rows';
import { rowsSchema } from './parse-rows';

const plain = {
  ...{ kind: 'message', id: 'm', seq: 1, operationId: 'o', channelId: 'c', position: 2, authorId: 'a', text: 'Sample' },
  ...{ replyTo: null, reactions: [], attachments: [], preview: null, edited: false, deleted: false, version: {} },
  ...{ writtenAt: 3, arrivedAt: 4 },
};

test('G11: plain messages are packed as they were released', () => {
  expect(packRows([plain, { ...plain, authorId: 'b', operationId: undefined }])).toEqual([
    ['m', 1, 2, 'c', 'a', 'Sample', 3, 4, 'o'],
    ['m', 1, 2, null, 'b', 'Sample', 3, 4, null],
  ]);
});

const overTheWire = (rows) => JSON.parse(JSON.stringify(packRows(rows)));

test.each([...Object.keys(rowKinds.message.schema.shape), 'fromANewerRelease'])('packing keeps %s', (key) => {
  for (const value of ['other', true, false, [], {}, [1], { a: 1 }]) {
    const rows = [plain, { ...plain, [key]: value }, plain];
    expect(unpackRows(overTheWire(rows))).toEqual(rows);
  }
});

test('G11: fields from a newer server are kept at any depth, and its kinds and their removals are skipped', () => {
  const file = { id: crypto.randomUUID(), name: 'sample.txt', type: 'text/plain', size: 1, image: null, blur: 'x' };
  const removal = { kind: 'removal', of: 'member', id: 'c:a', seq: 2 };
  const rows = [{ ...plain, threadId: 't' }, { ...plain, attachments: [file] }, plain, removal];
  const unknown = [{ kind: 'poll' }, { kind: 'constructor' }, { ...removal, of: 'poll' }];
  expect(rowsSchema.parse([...unknown, ...overTheWire(rows)])).toEqual(rows);
  expect(rowsSchema.safeParse([{ ...plain, text: 1 }]).success).toBe(false);
});

test('a packed message does not pass with any one value malformed or missing', () => {
  const [packed] = packRows([plain]);
  for (const index of packed.keys()) {
    expect(rowsSchema.safeParse([packed.with(index, [])]).success, `at ${index}`).toBe(false);
    expect(rowsSchema.safeParse([packed.slice(0, index)]).success, `cut at ${index}`).toBe(false);
  }
});
