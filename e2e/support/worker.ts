import { expect, type Device } from './fixtures';

/** Closes every tab of the app, and returns the browser's own means of waking its service worker. */
export async function closeAllTabs(device: Device) {
  const devtools = await device.context.newCDPSession(device.profile.blankPage);
  const registered = new Promise<string>((resolve) =>
    devtools.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) =>
      registrations.forEach(({ isDeleted, registrationId }) => isDeleted || resolve(registrationId)),
    ),
  );
  await devtools.send('ServiceWorker.enable');
  const target = { origin: device.url, registrationId: await registered };
  await device.profile.closeTabs();

  return {
    stop: () => devtools.send('ServiceWorker.stopAllWorkers'),
    sync: (tag: string) => devtools.send('ServiceWorker.dispatchSyncEvent', { ...target, tag, lastChance: false }),
    push: (data: string) => devtools.send('ServiceWorker.deliverPushMessage', { ...target, data }),
    periodicSync: (tag: string) => devtools.send('ServiceWorker.dispatchPeriodicSyncEvent', { ...target, tag }),
  };
}

export function expectSyncTags(device: Device, tags: string[]) {
  return expect
    .poll(() =>
      device.page.evaluate(async () => (await navigator.serviceWorker.ready).sync.getTags()).then((all) => all.sort()),
    )
    .toEqual(tags);
}
