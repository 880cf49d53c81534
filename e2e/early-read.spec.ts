import { expect, test, type Device } from './support/fixtures';
import { Screen } from './support/screen';

/** A tab that has read the disk from its page's head, and whose scripts wait for `load`. It notes each text it shows. */
async function openWithLateScripts(device: Device) {
  const tab = new Screen(await device.context.newPage());
  let load!: () => void;
  const loading = new Promise<void>((resolve) => (load = resolve));
  await tab.page.route('**/_next/**/*.js', (route) => loading.then(() => route.continue()));
  await tab.page.goto(`${device.url}/chat`, { waitUntil: 'commit' });
  await tab.page.waitForFunction(() => 'waypostEarlyRead' in window, null, { polling: 50 });
  expect(await tab.page.evaluate(async () => (await window.waypostEarlyRead) !== null)).toBe(true);

  return { tab, load, everShown: await tab.noteTexts() };
}

test('G7: what was read while the scripts loaded shows at once, and then catches up with another tab', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'Stored');
  const device = await open(owner);
  await device.goOffline();
  await device.send('Waiting');
  await device.input.fill('Draft');
  await expect.poll(() => device.countStored('drafts', owner.id)).toBe(1);
  await (await device.openOutbox()).getByRole('switch', { name: 'Work offline' }).click();
  await device.page.keyboard.press('Escape');
  device.link.restore();

  const { tab, load } = await openWithLateScripts(device);
  await device.edit('Stored', 'Changed');
  const release = await device.holdUpStorage(owner.id);
  load();
  await tab.expectTexts(['Stored', 'Waiting']);
  await expect(tab.input).toHaveValue('Draft');
  await release();
  await tab.expectTexts(['Changed', 'Waiting']);
  await tab.expectPending(2);
});

test('G9: a sign-out while another tab loads leaves that tab nothing to show or to store', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'Private');
  const device = await open(await owner.again());
  await device.expectTexts(['Private']);
  const { tab, load, everShown } = await openWithLateScripts(device);
  await device.channelLink('general').click();
  await device.menu('Account', 'Sign out');
  await device.dialog.getByRole('button', { name: 'Sign out' }).click();
  await expect(device.page).toHaveURL(/\/sign-in$/);

  load();
  await tab.expectHeading('Sign in to Waypost');
  expect(await everShown()).toEqual([]);
  const names = () => tab.page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name).sort());
  await expect.poll(names).toEqual(['waypost', 'waypost-meter', 'waypost-parcels']);
});
