import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { sha256 } from '../support/api';
import { openDevice } from '../support/device';
import { isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

/** A backup is taken, `meanwhile` happens, both devices go offline, and the backup is restored. */
async function restoreAfter(meanwhile) {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const restore = await server.backUp();
  const [admin, author] = [await openDevice(server, owner), await openDevice(server, member)];
  await meanwhile({ admin: admin.tab, author: author.tab, general, authorsDevice: author });
  for (const device of [admin, author]) await device.tab.drained().then(() => device.link.cut());
  for (const device of [admin, author]) await device.goOffline();
  await restore();
  return { owner, member, general, admin, author };
}

test('G10: a reply and a reaction wait quietly for the other person’s message', async () => {
  const { owner, general, admin, author } = await restoreAfter(async ({ admin, author, general }) => {
    await author.send(general, 'Question');
    const question = await admin.message(general, 'Question');
    await admin.commands.react(question, '👍', true);
    await admin.send(general, 'Answer', question.id);
    await admin.send(general, 'Unrelated');
  });
  await admin.goOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['Unrelated']);
  await expect.poll(() => admin.tab.outbox).toMatchObject({ waitingCount: 2, heldUpCount: 2, troubleCount: 0 });

  await author.goOnline();
  await expect
    .poll(() => owner.messages(general))
    .toMatchObject([
      {},
      { text: 'Question', reactions: [{ emoji: '👍' }] },
      { text: 'Answer', replyToId: expect.any(String) },
    ]);
});

test('G10: a deletion that comes back before its message holds, if its sender had the right', async () => {
  const { owner, member, general, admin, author } = await restoreAfter(
    async ({ admin, author, general, authorsDevice }) => {
      await author.send(general, 'Removed by an admin');
      await author.drained();
      await authorsDevice.goOffline();
      await admin.commands.deleteMessage(await admin.message(general, 'Removed by an admin'));
    },
  );
  await admin.goOnline();
  await expect.poll(() => admin.link.actions().filter(({ kind }) => kind === 'deleteMessage')).toHaveLength(2);
  await admin.tab.drained();
  await member.act({ kind: 'deleteMessage', channelId: general, messageId: 'not-theirs' });
  await owner.send(general, 'Stays', { id: 'not-theirs' });
  await author.goOnline();
  await expect.poll(() => author.tab.shown(general)).toMatchObject([{ text: 'Stays' }, { deleted: true }]);
});

test.each(['author', 'admin'])('G10: a deletion by the %s holds although they have left the channel', async (who) => {
  const { server, owner } = await startWorkspace();
  const [member, witness] = [await owner.invite('Member'), await owner.invite('Witness')];
  const channel = await witness.createChannel('crew');
  for (const person of [owner, member]) await person.join(channel);
  await member.send(channel, 'Regretted');
  const restore = await server.backUp();
  const sender = who === 'author' ? member : owner;
  const device = await openDevice(server, sender);
  await device.tab.commands.deleteMessage(await device.tab.message(channel, 'Regretted'));
  await device.tab.drained();
  await device.goOffline();

  await restore();
  await sender.leave(channel);
  expect(await witness.texts(channel)).toEqual(['Regretted']);
  await device.goOnline();
  await expect.poll(() => witness.texts(channel)).toEqual([]);
  await device.tab.drained();
});

test('G10: a file is sent again if the device has it, and otherwise its message says that it is missing', async () => {
  const kept = randomBytes(100);
  const { owner, general, author } = await restoreAfter(async ({ author, general, authorsDevice }) => {
    await author.sendFile(general, kept);
    await author.drained();
    authorsDevice.freeBytes = 0;
    await author.sendFile(general, randomBytes(100), 'Gone');
  });
  await author.goOnline();
  await expect.poll(async () => (await owner.texts(general)).length).toBe(2);
  await expect.poll(() => owner.fileHashes(general)).toEqual([sha256(kept)]);
  await expect
    .poll(() => author.tab.shown(general).find(({ text }) => text === 'Gone')?.announced)
    .toMatchObject([{ name: 'sample.bin', missing: true }]);
});

test('old tombstones, commit ids and silent devices are cleaned up, and a device away for longer resyncs with its outbox', async () => {
  const { server, owner, general } = await startWorkspace();
  const id = await owner.send(general, 'Deleted while away');
  const silent = await owner.again();
  const device = await openDevice(server, owner);
  await device.tab.message(general, 'Deleted while away');
  await device.goOffline();
  await device.tab.send(general, 'Waited for months');
  await owner.delete(id);
  await owner.act({ kind: 'leaveChannel', channelId: await owner.createChannel('deck') });

  for (const days of [50, 100]) {
    await server.runFor(50 * DAY);
    await owner.send(general, `Day ${days}`);
  }
  await server.runFor(0);
  const count = async (table) => (await server.db.selectFrom(table).selectAll().execute()).length;
  expect([await count('sessions'), await count('commits')]).toEqual([1, 2]);
  await expect(owner.changes(0)).rejects.toMatchObject({ code: 'HISTORY_LOST' });
  await expect(silent.channels()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });

  await device.goOnline();
  await expect.poll(() => device.tab.texts(general)).toEqual(['Day 50', 'Day 100', 'Waited for months']);
});

test('G6, G10: an edit that clashes when it is offered again is not settled by the device’s own old copy', async () => {
  const { server, owner, general } = await startWorkspace();
  const id = await owner.send(general, 'Meet at six');
  const restore = await server.backUp();
  const device = await openDevice(server, owner);
  await device.tab.edit(general, 'Meet at six', 'Meet at seven');
  await device.tab.drained();
  await device.goOffline();
  await restore();
  await owner.edit(id, 'Meet at eight');

  device.link.restore();
  const snapshot = device.link.hold(isNamed('Snapshot'), 'before');
  device.tab.sync.recheck();
  await expect.poll(() => device.tab.outbox.conflicts).toMatchObject([{ conflict: { value: 'Meet at eight' } }]);
  snapshot.release();
});
