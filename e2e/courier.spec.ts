import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures';
import { closeAllTabs, expectSyncTags } from './support/worker';

test('G15: with no tab open, a carrier’s worker delivers a parcel and keeps its answer @whole', async ({
  owner,
  member,
  general,
  open,
}) => {
  const author = await open(member, { installed: true });
  const carrier = await open(owner, { installed: true, persistent: true });
  for (const device of [author, carrier]) {
    await device.page.goto(`${device.url}/parcels`);
    await expect(device.page.getByTestId('save-parcel')).toBeEnabled();
    device.link.cut();
  }
  await author.page.goto(`${author.url}/chat/${general}`);
  await author.send('Carried by hand');
  await author.expectTexts(['Carried by hand']);
  await author.page.goto(`${author.url}/parcels`);
  const downloading = author.page.waitForEvent('download');
  await author.page.getByTestId('save-parcel').click();
  const buffer = readFileSync(await (await downloading).path());
  await carrier.page.getByTestId('parcel-input').setInputFiles({ name: 'parcel.txt', mimeType: 'text/plain', buffer });
  await expectSyncTags(carrier, ['sync-messages']);

  const worker = await closeAllTabs(carrier);
  carrier.link.restore();
  await worker.sync('sync-messages');
  await expect.poll(() => owner.texts(general)).toEqual(['Carried by hand']);
  const tab = await carrier.newTab();
  await tab.page.goto(`${carrier.url}/parcels`);
  await expect(tab.page.getByTestId('carried-parcel')).toContainText('Answer for');
});
