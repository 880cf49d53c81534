import { expect, test } from 'vitest';
import { HOUR } from '@/domain/primitives/time';
import { operation, PASSWORD, sendAction, type Api } from '../support/api';
import { openDevice } from '../support/device';
import { fillDatabase } from '../support/full-database';
import { startWorkspace } from '../support/server';

const MIB = 1024 ** 2;

const readiness = async (account: Api) => (await account.request('/readyz')).status;

test('with the database full, reads go on, every write gets 507, and it is not ready until there is room', async () => {
  const { server, owner, general } = await startWorkspace();
  const first = await owner.send(general, 'Before');
  const makeRoom = await fillDatabase(server);
  // The use of the sign-in is now due to be noted.
  server.clockOffset = HOUR;
  expect(await owner.texts(general)).toEqual(['Before']);

  const batch =
    'mutation($from: SyncOrigin!, $batch: Batch!) { applyOperations(from: $from, batch: $batch) { head { seq } } }';
  const apply = (...actions: object[]) =>
    owner.post(batch, {
      from: { accountId: owner.id },
      batch: { operations: actions.map((action) => operation(action)), sentAt: Date.now() },
    });
  const answers = [
    await apply(sendAction(general, 'Alone')),
    await apply(sendAction(general, 'In company'), { kind: 'deleteMessage', channelId: general, messageId: first }),
    await owner.post(`mutation { sendMessage(channelId: "${general}", text: "From a script") { id } }`),
  ];
  for (const answer of answers)
    expect(answer).toMatchObject({ status: 507, errors: [{ message: 'The server’s disk is full.' }] });
  expect([await readiness(owner), await owner.texts(general)]).toEqual([503, ['Before']]);

  await makeRoom();
  expect(await readiness(owner)).toBe(200);
  await server.stranger().signIn(owner.email, PASSWORD);
});

test('with no byte left on its disk it is not ready, even before a write has failed', async () => {
  const { server, owner } = await startWorkspace();
  server.running.services.fileStore.space = async () => ({ total: 100 * MIB, free: 0 });
  // PostgreSQL has a disk of its own, and says for itself when that is full.
  expect(await readiness(owner)).toBe(server.location.databaseUrl ? 200 : 503);
});

test('G3: a full database blames no message, however often it is tried, so none is overtaken', async () => {
  const { server, owner, general } = await startWorkspace();
  const { tab } = await openDevice(server, owner);
  const makeRoom = await fillDatabase(server);
  await tab.send(general, 'First');
  const entry = () => tab.outbox.items[0]!.entry;
  for (let attempts = 1; attempts <= 6; attempts++) {
    await expect.poll(() => entry().attempts >= attempts && entry().wait !== undefined).toBe(true);
    expect(entry()).toMatchObject({ state: 'waiting', strikes: 0, failure: { key: 'refusal.diskFull' } });
    await tab.sync.syncNow();
  }

  await tab.send(general, 'Second');
  await makeRoom();
  await tab.sync.syncNow();
  await expect.poll(() => owner.texts(general)).toEqual(['First', 'Second']);
});
