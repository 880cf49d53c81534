import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { operation } from '../support/api';
import { listen } from '../support/live';
import { startWorkspace } from '../support/server';

test('a lean reader gets only what has changed of a message’s reactions, and an older app the whole message', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const messageId = await owner.send(general, 'Sample');
  const base = { kind: 'react', channelId: general, messageId, deviceId: randomUUID(), seenSeq: 0 };
  const reaction = (emoji: string, on = true) => ({ ...base, emoji, on });
  const after = async (cursor: number, from: object) =>
    (await member.changes(cursor, from)).rows.filter(({ kind }) => kind === 'message' || kind === 'reactions');

  const { seq: level } = await owner.act(reaction('👍'));
  const older = await listen(server, member);
  const { seq } = await member.act(reaction('👍'));
  const whole = { kind: 'message', text: 'Sample', reactions: [{ emoji: '👍', userIds: [owner.id, member.id] }] };
  await expect.poll(older.messages).toMatchObject([whole]);
  for (const from of [{}, { protocol: 1 }]) expect(await after(level, from)).toMatchObject([whole]);
  expect(await after(level, { protocol: 2 })).toMatchObject([
    { kind: 'reactions', seq: older.messages()[0].seq, messageId, changes: [{ emoji: '👍', added: [member.id] }] },
  ]);
  // In the middle of a catch-up that began before the message was sent.
  expect(await after(level, { protocol: 2, levelAt: 1 })).toMatchObject([whole]);

  await owner.edit(messageId, 'Edited');
  const { seq: edited } = await owner.act(reaction('👍', false));
  expect(await after(seq, { protocol: 2 })).toMatchObject([{ kind: 'message', text: 'Edited' }]);

  // So many removals that the server forgets the first.
  const passing = Array.from({ length: 51 }, (_, index) => String.fromCodePoint(0x1f600 + index));
  await member.apply(passing.flatMap((emoji) => [true, false].map((on) => operation(reaction(emoji, on)))));
  expect(await after(edited, { protocol: 2 })).toMatchObject([{ kind: 'message' }]);
});
