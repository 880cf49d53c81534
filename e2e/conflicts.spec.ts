import { expect, PHONE, test, type Device } from './support/fixtures';

const ORIGINAL = 'Meet at noon by the gate';

async function choose(device: Device, settings: Record<string, string>) {
  for (const [key, value] of Object.entries(settings)) await device.setting(key).selectOption(value);
}

async function expectSettings(device: Device, settings: Record<string, string>) {
  for (const [key, value] of Object.entries(settings)) await expect(device.setting(key)).toHaveValue(value);
}

test('G6: different settings merge silently, the same one opens the dialog, and the loser can be had back', async ({
  owner,
  open,
}) => {
  const [first, second] = [await open(owner, { path: '/settings' }), await open(owner, { path: '/settings' })];
  await first.setting('device.name').fill('Office desk');
  await second.goOffline();
  await choose(second, { 'theme.fontSize': 'small', 'theme.preset': 'ember' });
  await expect(second.page.getByText('2 changes will sync once you are online')).toBeVisible();
  await choose(first, { 'theme.fontSize': 'large', 'theme.colorScheme': 'dark' });
  await first.button('Sync now').click();
  await expect
    .poll(async () => (await owner.settings()).theme)
    .toMatchObject({ fontSize: 'large', colorScheme: 'dark' });

  await second.goOnline();
  await expect(second.id('conflict-dialog')).toContainText(
    /Text size.*This device.*Small.*Office desk.*\d:\d\d.*Large/,
  );
  await second.id('use-local-version').click();
  await second.id('resolve-conflict').click();
  for (const device of [first, second])
    await expectSettings(device, { 'theme.fontSize': 'small', 'theme.preset': 'ember', 'theme.colorScheme': 'dark' });

  await (await second.openOutbox()).getByRole('button', { name: 'Use this instead' }).click();
  await expectSettings(first, { 'theme.fontSize': 'large' });
});

test('G6: on a phone, several clashing settings are chosen all at once or one by one, also after a reload', async ({
  owner,
  open,
}) => {
  const phone = await open(owner, { ...PHONE, path: '/settings' });
  await phone.goOffline();
  await choose(phone, { 'theme.fontSize': 'small', 'theme.preset': 'ember' });
  await owner.setSetting('theme.fontSize', 'large');
  await owner.setSetting('theme.preset', 'harbor');
  await phone.goOnline();
  await phone.button('Decide later').tap();
  await phone.page.reload();

  await phone.id('use-remote-version').tap();
  await phone.dialog.getByRole('group', { name: 'Theme' }).getByText('Ember').tap();
  await phone.id('resolve-conflict').tap();
  await expect.poll(async () => (await owner.settings()).theme).toMatchObject({ fontSize: 'large', preset: 'ember' });
  await expectSettings(phone, { 'theme.fontSize': 'large', 'theme.preset': 'ember' });
});

test('G6: an edit never revives a deleted message, and its dialog waits for someone who is typing', async ({
  owner,
  general,
  open,
}) => {
  const id = await owner.send(general, ORIGINAL);
  const device = await open(owner, { fresh: true, prepare: (page) => page.clock.install() });
  await device.goOffline();
  await device.edit(ORIGINAL, 'Edited too late');
  await owner.delete(id);
  await device.input.fill('Half a thought');
  await device.goOnline();

  await expect(device.page.getByText('needs your decision')).toBeVisible();
  await device.page.clock.runFor(4000);
  await device.page.keyboard.type(', finished');
  await expect(device.input).toHaveValue('Half a thought, finished');
  await device.page.keyboard.press('Enter');
  await expect(device.id('conflict-dialog')).toContainText('Edited too late');
  expect(await owner.texts(general)).not.toContain('Edited too late');

  await device.button('Send as a new message').click();
  await expect
    .poll(() => owner.messages(general))
    .toMatchObject([{ position: 2 }, { text: 'Edited too late', position: 3 }]);

  await device.act('Edited too late', 'Edit');
  await owner.delete((await owner.messages(general)).at(-1).id);
  await expect(device.page.getByText('This message has been deleted.')).toBeVisible();
});

test('G6: edits to the same words open a dialog, which can be put off and follows both sides, and the loser can be restored', async ({
  owner,
  general,
  open,
}) => {
  const id = await owner.send(general, 'Meet at noon');
  const device = await open(owner);
  const outcome = device.dialog.getByLabel('The message will read');
  await device.goOffline();
  await device.edit('Meet at noon', 'Meet at two');
  await owner.edit(id, 'Meet at ten');
  await device.goOnline();
  await expect(device.id('conflict-dialog').locator('mark')).toHaveText(['two', 'ten']);

  // By keyboard alone: past Close to the versions, over to the other one, on to the text.
  for (const key of ['Tab', 'Tab', 'ArrowRight', 'Tab', 'End']) await device.page.keyboard.press(key);
  await device.page.keyboard.type(' or two');
  await device.button('Decide later').click();
  await device.button('Review').first().click();
  await expect(outcome).toHaveValue('Meet at ten or two');
  await device.button('Decide later').click();

  await device.edit('Meet at two', 'Meet at three');
  await device.button('Review').first().click();
  await expect(outcome).toHaveValue('Meet at three');
  await device.id('use-remote-version').click();
  await owner.edit(id, 'Meet at nine');
  await expect(outcome).toHaveValue('Meet at nine');
  await device.id('resolve-conflict').click();
  await device.expectTexts(['Meet at nine']);

  await device.menu('Account', 'Sign out');
  await expect(device.dialog).toContainText('1 set-aside version');
  await device.button('Cancel').click();
  await (await device.openOutbox()).getByRole('button', { name: 'Restore' }).click();
  await expect.poll(() => owner.texts(general)).toEqual(['Meet at three']);

  await test.step('a text of one’s own settles it too', async () => {
    await device.button('Close').click();
    await device.goOffline();
    await device.edit('Meet at three', 'Meet at four');
    await owner.edit(id, 'Meet at five');
    await device.goOnline();
    await outcome.fill('Meet at four or five');
    for (const key of ['Tab', 'Tab', 'Enter']) await device.page.keyboard.press(key);
    await expect.poll(() => owner.texts(general)).toEqual(['Meet at four or five']);
    await expect(device.id('conflict-dialog')).toBeHidden();
  });
});

test('G6: a name that was changed on two devices opens the dialog', async ({ owner, open }) => {
  const device = await open(owner, { path: '/settings' });
  await device.goOffline();
  await device.button('Change name').click();
  await device.answer('Name', 'Older');
  await expect(device.page.getByText('1 change will sync once you are online')).toBeVisible();
  await owner.act({ kind: 'setName', name: 'Newer' });
  await device.goOnline();
  await expect(device.id('conflict-dialog')).toContainText(/Your name.*This device.*Older.*Newer/);
  await device.id('use-remote-version').click();
  await device.id('resolve-conflict').click();
  await (await device.openOutbox()).getByRole('button', { name: 'Use this instead' }).click();
  await expect.poll(() => owner.call('{ me { name } }')).toEqual({ name: 'Older' });
});
