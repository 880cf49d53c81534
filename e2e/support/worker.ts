import { expect, type Device } from './fixtures';

/** Closes every tab of the app, and returns the browser's own means of waking its service worker. */
export async function closeAllTabs(device: Device) {
  await device.installed();
  const blank = await device.context.newPage();
  const devtools = await device.context.newCDPSession(blank);
  const registered = new Promise<string>((resolve) =>
    devtools.on(
      'ServiceWorker.workerRegistrationUpdated',
      ({ registrations }) => registrations[0] && resolve(registrations[0].registrationId),
    ),
  );
  await devtools.send('ServiceWorker.enable');
  const target = { origin: device.url, registrationId: await registered };
  for (const page of device.context.pages()) if (page !== blank) await page.close();

  return {
    stop: () => devtools.send('ServiceWorker.stopAllWorkers'),
    sync: (tag: string) => devtools.send('ServiceWorker.dispatchSyncEvent', { ...target, tag, lastChance: false }),
    push: (data: string) => devtools.send('ServiceWorker.deliverPushMessage', { ...target, data }),
    periodicSync: (tag: string) => devtools.send('ServiceWorker.dispatchPeriodicSyncEvent', { ...target, tag }),
  };
}

export function expectSyncTags(device: Device, tags: string[]) {
  return expect
    .poll(() => device.page.evaluate(async () => (await navigator.serviceWorker.ready).sync.getTags()))
    .toEqual(tags);
}
