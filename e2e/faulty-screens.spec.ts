import { expect, PHONE, test } from './support/fixtures';

test('G1: a conversation that cannot be shown leaves the others open, and its outbox is sent', async ({
  owner,
  general,
  open,
}) => {
  await owner.createChannel('deck');
  const device = await open(owner, PHONE);
  const fault = device.page.getByRole('alert').getByText('Waypost cannot show this screen');
  const breakElement = (broken: string) =>
    device.page.evaluate((broken) => {
      const create = document.createElement.bind(document);
      document.createElement = (name) => create(name === broken ? '' : name);
    }, broken);
  await device.goOffline();
  // Only a message needs it.
  await breakElement('article');
  await device.input.fill('Before the fault');
  await device.id('send-button').tap();
  await expect(fault).toBeVisible();
  await device.goOnline();
  await expect.poll(() => owner.texts(general)).toEqual(['Before the fault']);

  await device.button(/^Back/).tap();
  await device.channelLink('deck').tap();
  await expect(device.input).toBeVisible();

  // The list of channels needs this, so nothing is left but a reload.
  await breakElement('nav');
  await device.button(/^Back/).tap();
  await expect(fault).toBeVisible();
  await device.button('Reload').tap();
  await device.channelLink('general').tap();
  await device.expectTexts(['Before the fault']);
});
