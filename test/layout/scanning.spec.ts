import { expect, test } from '../../e2e/support/fixtures';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`the frames and the scanner fit a phone in ${language.name}`, async ({ member, open }) => {
    const { device, page, say, peek, visit } = await beginTour(open, member, language, {
      permissions: ['notifications'],
    });
    const scan = (key: string) => async () => {
      await device.id('scan-parcel').click();
      await expect(page.getByText(say(key))).toBeVisible();
    };
    await visit('/parcels', say('parcel.scan'));
    await peek('frames', () => device.id('show-parcel').click());
    await peek('camera refused', scan('scanner.refused'));
    await device.context.grantPermissions(['camera']);
    await peek('scan stalled', scan('scanner.stalled'));
  });
}
