import { expect, test } from 'vitest';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('G3, G4: what the server had no time for is sent again in order, with no wait and no failure', async () => {
  const clock = { now: Date.now(), step: 0 };
  const { server, owner, general } = await startWorkspace({ now: () => (clock.now += clock.step) });
  const id = await owner.send(general, 'Sample');
  const device = await openDevice(server, owner);
  const { tab } = device;
  const message = await tab.message(general, 'Sample');
  await device.goOffline();
  const emoji = ['👍', '✅', '👀', '😂', '🛟', '🚢', '🌊'];
  for (const each of emoji) await tab.commands.react(message, each, true);

  // Each batch now gets one operation done. On a device whose clock stands still, any wait would last for good.
  clock.step = 2_000;
  const slowSince = clock.now;
  device.clockHeldAt = Date.now();
  const failures = [];
  tab.view.subscribe(() => failures.push(...tab.outbox.items.flatMap(({ entry }) => entry.failure ?? [])));
  await device.goOnline();
  await tab.drained();

  const [stored] = await owner.messages(general);
  expect([stored.id, stored.reactions.map((reaction) => reaction.emoji), failures]).toEqual([id, emoji, []]);
  expect(await server.db.selectFrom('commits').select('id').where('created_at', '>', slowSince).execute()).toHaveLength(
    7,
  );
});
