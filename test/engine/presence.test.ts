import { expect, test } from 'vitest';
import { MAX_WATCHED_PEOPLE } from '@/domain/protocol/operations';
import { limits } from '@/domain/validation/limits';
import { readUser } from '@/server/people/people';
import { addCrowd } from '../support/crowd';
import { openDevice } from '../support/device';
import { listenLean } from '../support/live';
import { startWorkspace } from '../support/server';

test('once its workspace is large, a tab knows only those whom it shows, also after a refusal and a reconnect', async () => {
  const { server, owner } = await startWorkspace();
  const { services } = server.running;
  const member = await owner.invite('Member');
  const [crowdedOut] = await addCrowd(services, (await readUser(server.db, owner.id)).workspace_id, limits.crowd - 2);
  const visit = await listenLean(server, member);
  const device = await openDevice(server, owner);
  const { activity } = device.tab.sync;
  const reported = () => [...(activity.reported.get()?.values() ?? [])];
  const [hide, hideAgain] = [activity.show(member.id), activity.show(member.id)];
  expect([activity.connected.get()?.has(member.id), activity.reported.get()]).toEqual([true, null]);

  const { watchPeople } = services.hub;
  services.hub.watchPeople = async () => ((services.hub.watchPeople = watchPeople), false);
  await owner.invite('One too many');
  await expect.poll(reported, { timeout: 15_000 }).toMatchObject([{ userId: member.id, connected: true }]);
  expect(activity.connected.get()).toEqual(new Set());

  hide();
  await device.goOffline();
  expect([activity.reported.get(), await device.tab.sync.askForLastSeen()]).toEqual([null, null]);
  expect(activity.lastConnectedAt(member.id)).toBeGreaterThan(0);
  const leftAt = (server.clockHeldAt = Date.now() + 1_000);
  await visit.close();
  await device.goOnline();
  await expect.poll(reported).toMatchObject([{ userId: member.id, connected: false, lastSeenAt: leftAt }]);
  expect(await device.tab.sync.askForLastSeen()).toMatchObject({ [member.id]: leftAt });

  // Of too many, those shown last are watched.
  hideAgain();
  activity.show(crowdedOut!);
  for (let index = 1; index < MAX_WATCHED_PEOPLE; index++) activity.show(`unknown-${index}`);
  activity.show(owner.id);
  await expect.poll(reported).toMatchObject([{ userId: owner.id }]);
});
