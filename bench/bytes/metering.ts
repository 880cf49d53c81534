import type { Device } from '../support/device';

const readSyncTime = (device: Device) => device.page.evaluate(() => probes.engine().view.get().exchangedAt);

/** Runs `cause`, and waits until a sync has brought everything. */
export async function untilSynced(device: Device, cause: () => Promise<unknown>) {
  const before = await readSyncTime(device);
  await cause();
  await device.page.waitForFunction(
    (before) => probes.engine().view.get().exchangedAt !== before && !probes.engine().sync.isExchanging.get(),
    before,
    { polling: 50 },
  );
}

export async function meter(device: Device, leftChannels: string[] = []) {
  const options = { dataSaver: true, metered: true, leftChannels };
  await untilSynced(device, () =>
    device.page.evaluate((options) => probes.engine().commands.setOptions(options), options),
  );
  await device.link.quietFor(1_000);
}
