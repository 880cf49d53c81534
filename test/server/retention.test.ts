import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { ageMessages, previewRetention, setRetention } from '../support/retention';
import { startWorkspace } from '../support/server';

test('a rule shows what will go, waits out a hold, and then leaves only the pinned and the new', async () => {
  const { server, owner, general } = await startWorkspace();
  const [member, deck] = [await owner.invite('Member'), await owner.createChannel('deck')];
  const withFile = async (text: string) =>
    owner.send(general, text, { attachmentIds: [await owner.upload(Buffer.from(text))] });
  const [pinned, root] = [await withFile('Manual'), await withFile('Old photo')];
  await owner.send(general, 'Old order', { needsAcknowledgement: true });
  await owner.send(general, 'Old reply', { threadId: root });
  await owner.send(deck, 'Longer');
  await owner.act({ kind: 'pinMessage', channelId: general, messageId: pinned, position: 1, pinned: true });
  await member.act({ kind: 'saveMessage', channelId: general, messageId: root, position: 2, saved: true });
  await owner.call('mutation { setKeepsRecord(on: true) }');
  await owner.edit(root, 'Old picture');
  await owner.delete(await withFile('Kept'));
  await ageMessages(server.db, 40);
  await member.send(general, 'New reply', { threadId: root });

  for (const days of [0, -1, 36_501]) await expect(setRetention(owner, { days })).rejects.toThrow(/whole number/);
  await setRetention(owner, { channelId: deck, days: 90 });
  expect(await previewRetention(owner, { days: 30 })).toEqual({
    messages: 3,
    files: 1,
    bytes: 9,
    record: { messages: 1, wordings: 1, files: 1, bytes: 4 },
  });
  await setRetention(owner, { channelId: general, hold: true });
  await setRetention(owner, { days: 30 });
  await server.runFor(1);
  expect(await owner.texts(general)).toHaveLength(5);

  await setRetention(owner, { channelId: general });
  await server.running.services.background.idle();
  await owner.send(general, 'Old picture', { id: root });
  expect([await owner.texts(general), await owner.texts(deck)]).toEqual([['Manual', 'New reply'], ['Longer']]);
  expect(await owner.search('Old')).toEqual([]);
  expect(await member.rows('saved')).toEqual([]);
  expect((await member.rows('message')).find(({ id }) => id === root)).toMatchObject({
    deleted: true,
    content: { type: 'expired' },
    thread: { count: 1 },
  });
  const countOf = async (table) => (await server.db.selectFrom(table).selectAll().execute()).length;
  expect(await Promise.all(['files', 'wordings', 'answers', 'kept_wordings'].map(countOf))).toEqual([1, 0, 0, 0]);
  expect(await owner.call('{ auditLog(kinds: ["messagesExpired"]) { entries { actorId details } } }')).toEqual({
    entries: [{ actorId: null, details: { count: 4 } }],
  });

  await server.stop();
  server.clockOffset = 400 * DAY;
  await (await server.start()).running.services.background.idle();
  expect(await server.db.selectFrom('messages').select('id').where('deleted', '=', 0).execute()).toHaveLength(3);
});

test('a backlog stays out of the feed, and a late reply brings its root’s page back', async () => {
  const { server, owner, general } = await startWorkspace();
  const root = await owner.send(general, 'Root');
  await owner.sendMany(general, 320);
  await ageMessages(server.db, 40);
  const { head } = await owner.changes();
  await setRetention(owner, { days: 30 });
  await server.running.services.background.idle();
  expect((await owner.changes(head.seq)).rows).toMatchObject([
    { kind: 'workspace' },
    { kind: 'channel', retention: { removedAfter: 30, emptiedPages: [[0, 2]] } },
    { kind: 'membership', generation: 2 },
  ]);
  await owner.send(general, 'Late', { threadId: root });
  expect(await owner.texts(general)).toEqual(['Late']);
  expect(await owner.rows('channel')).toMatchObject([{ retention: { emptiedPages: [[1, 2]] } }]);
});
