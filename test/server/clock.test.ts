import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DAY, HOUR } from '@/domain/primitives/time';
import { openDevice } from '../support/device';
import { startWorkspace, type TestServer } from '../support/server';

async function restartAt(server: TestServer, clockOffset: number) {
  await server.stop();
  server.clockOffset = clockOffset;
  await (await server.start()).running.services.background.idle();
}

const countSignIns = async ({ db }: TestServer) => (await db.selectFrom('sessions').select('id').execute()).length;

test.each(['this release', 'a release that kept no record of the clock'])(
  'after %s, a start with the clock 400 days ahead deletes nothing',
  async (earlier) => {
    const { server, owner, general } = await startWorkspace();
    const invitation = await owner.inviteToken();
    const file = await owner.upload(Buffer.from('Not yet attached'));
    const { head } = await owner.changes();
    await owner.leave(await owner.createChannel('deck'));
    await server.running.services.background.idle();
    if (earlier !== 'this release') await server.db.deleteFrom('secrets').where('name', '=', 'clock').execute();

    await restartAt(server, 400 * DAY);
    await restartAt(server, 400 * DAY + HOUR);
    await restartAt(server, 0);
    await server.stranger().signUp(invitation, 'Member');
    await owner.changes(head.seq, { commitId: head.commitId });
    await owner.send(general, '', { attachmentIds: [file] });
    expect(await owner.fileHashes(general)).toHaveLength(1);
  },
);

test('deleting a message while the clock is ahead sweeps only its own files', async () => {
  const { server, owner, general } = await startWorkspace();
  const waiting = await owner.upload(Buffer.from('Not yet attached'));
  const id = await owner.send(general, '', { attachmentIds: [await owner.upload(Buffer.from('Deleted'))] });
  server.clockOffset = 30 * DAY;
  await owner.delete(id);
  await server.running.services.background.idle();
  expect(readdirSync(join(server.dataDir, 'files'))).toEqual([waiting]);
});

test('a leap is believed once the server has run on from it for a week, as after a long time switched off', async () => {
  const { server } = await startWorkspace();
  await restartAt(server, 400 * DAY);
  const counts = [];
  for (const days of [6, 1]) {
    await server.runFor(days * DAY);
    counts.push(await countSignIns(server));
  }
  expect(counts).toEqual([1, 0]);
});

test('what was dated during a jump forward gets a true date once the clock is back, on devices too', async () => {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  server.clockOffset = 60 * DAY;
  const threadId = await owner.send(general, 'During');
  await owner.send(general, 'Reply', { threadId });
  const invitation = await owner.inviteToken();
  const signIn = (password?: string) => server.stranger().signIn(owner.email, password);
  for (let guess = 0; guess < 10; guess++) await signIn('a wrong guess').catch(() => {});
  server.clockOffset = 0;
  await owner.send(general, 'After');
  const datesOf = async () =>
    (await owner.changes()).rows.filter(({ kind }) => kind === 'message').sort((a, b) => a.position - b.position);
  const [, , after] = await datesOf();

  await restartAt(server, 0);
  const during = { text: 'During', arrivedAt: after.arrivedAt, writtenAt: after.arrivedAt, edited: false };
  expect(await datesOf()).toMatchObject([{ ...during, thread: { lastReplyAt: after.arrivedAt } }, {}, after]);
  await device.tab.sync.syncNow();
  await expect.poll(() => device.tab.message(general, 'During')).toMatchObject({ arrivedAt: after.arrivedAt });
  await signIn();

  server.clockOffset = 8 * DAY;
  await expect(server.stranger().signUp(invitation, 'Late')).rejects.toThrow('expired');
  server.clockOffset = 91 * DAY;
  await expect(owner.channels()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});

test('a clock that falls behind changes no date, however long it stays there', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.send(general, 'Rightly dated');
  const before = await owner.changes();
  await restartAt(server, -400 * DAY);
  for (const days of [8, 8]) await server.runFor(days * DAY);
  await restartAt(server, 0);
  expect(await owner.changes()).toEqual(before);
});
