import { expect, test } from 'vitest';
import { rowsSchema } from './rows';

const plain = {
  ...{ kind: 'message', id: 'm', seq: 1, operationId: 'o', channelId: 'c', position: 1, authorId: 'a', text: 'Sample' },
  ...{ replyTo: null, reactions: [], attachments: [], preview: null, edited: false, deleted: false, version: {} },
  ...{ writtenAt: 1, arrivedAt: 2 },
};

test('a plain message passes, and not with any one field malformed', () => {
  expect(rowsSchema.parse([plain])).toEqual([plain]);
  for (const field of Object.keys(plain).filter((name) => name !== 'kind'))
    expect(rowsSchema.safeParse([{ ...plain, [field]: [[]] }]).success, field).toBe(false);
});
