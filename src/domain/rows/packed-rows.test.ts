import { expect, test } from 'vitest';
import { packedRowsSchema } from '../protocol/row-sets';
import { packRows } from './packed-rows';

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

test('every row comes back as it was, and a kind from a newer server is skipped', () => {
  const rows = [
    { replyTo: { id: 'q', position: 1 }, channelId: 'other' },
    { reactions: [{ emoji: '👍', userIds: ['a'] }] },
    { attachments: [{ id: crypto.randomUUID(), name: 'sample.txt', type: 'text/plain', size: 1, image: null }] },
    { preview: { url: 'https://example.com', title: '', description: '' } },
    { edited: true },
    { deleted: true },
    { version: { [crypto.randomUUID()]: 1 } },
    { channelId: 'd', authorId: 'b' },
  ].flatMap((difference) => [{ ...plain, ...difference }, plain]);
  const sent = JSON.parse(JSON.stringify([{ kind: 'poll' }, ...packRows(rows)]));
  expect(packedRowsSchema.parse(sent)).toEqual(rows);
});

test('a packed message does not pass with any one value malformed or missing', () => {
  const [packed] = packRows([plain]);
  for (const index of packed.keys()) {
    expect(packedRowsSchema.safeParse([packed.with(index, [])]).success, `at ${index}`).toBe(false);
    expect(packedRowsSchema.safeParse([packed.slice(0, index)]).success, `cut at ${index}`).toBe(false);
  }
});
