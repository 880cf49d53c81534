import { expect, test } from 'vitest';
import { startWorkspace } from '../support/server';

test('a message or an edit that nobody could see is refused as empty, and indentation is stored', async () => {
  const { owner, general } = await startWorkspace();
  const id = await owner.send(general, '  Indented');
  await expect(owner.send(general, '\u200b')).rejects.toThrow('cannot be empty');
  await expect(owner.edit(id, '\u3164')).rejects.toThrow('cannot be empty');
  const action = { kind: 'sendMessage', channelId: general, messageId: 'blank', text: '\u200b', replyToId: null };
  expect(JSON.stringify(await owner.act(action))).toContain('cannot be empty');
  expect(await owner.texts(general)).toEqual(['  Indented']);
});
