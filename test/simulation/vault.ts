import { MINUTE } from '@/domain/primitives/time';
import { isUnanswered } from '@/engine/outbox/entry';
import { readEntries } from '@/engine/outbox/table';
import { keepStandby } from '@/engine/parcels/standby';
import { select } from './attention-checks';
import type { SimulatedDevice } from './device';
import { wordsOf } from './model';
import { act } from './people';
import type { World } from './world';

/** Which device is a vault, if any is. */
export const vaultIndexOf = (seed: number) => (seed % 3 === 0 ? Math.floor(seed / 12) % 4 : -1);

const seal = ({ tabs, couriers }: SimulatedDevice) => keepStandby(tabs[0]!.store, couriers[0]!.bag);

/** A crash locks it too, with a standby parcel that is behind. */
export async function stirVault(world: World, device: SimulatedDevice) {
  if (device.tabs.length === 0 || !world.chance.happens(0.6)) return;
  await world.onDevice(seal(device));
  if (!world.chance.happens(0.5)) return;
  device.crash();
  world.count('locked');
}

/** G16: once the link is back, what waited when the account was locked goes without its secret. */
export async function checkLockedWorkGoes(world: World, device: SimulatedDevice) {
  const { scheduler, model, report } = world;
  await scheduler.run(MINUTE / 2);
  device.link.isUp = false;
  for (let count = 0; count < 12; count++) await world.onDevice(act(world, device, device.tabs[0]!));
  await world.onDevice(seal(device));
  const entries = await scheduler.finish(device.tabs[0]!.store.read(readEntries));
  device.crash();
  device.link.isUp = true;
  await scheduler.run(MINUTE);

  const { item } = (await scheduler.finish(device.couriers[0]!.bag.standbyOf(device.userId))) ?? {};
  if (item?.standby!.hasWork && item.state !== 'answered') report('a standby parcel was not delivered');
  if (!item || item.label.refusal) return;
  const firstByChannel = new Map(
    entries
      .filter(isUnanswered)
      .toReversed()
      .map((each) => [each.action.channelId, each]),
  );
  for (const { id, action, dependsOn, patientUntil } of firstByChannel.values()) {
    // After a restore, it may wait for a channel that another device has yet to offer again.
    if (
      action.kind !== 'sendMessage' ||
      patientUntil ||
      dependsOn.length > 0 ||
      model.mayBePassed.has(wordsOf(action.text)[0]!)
    )
      continue;
    world.count('sent while locked');
    if (select(world, `select 1 from operations where id = '${id}'`).length === 0)
      report(`not sent while locked: ${action.text}`);
  }
}
