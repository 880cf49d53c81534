import { expect, PHONE, test, type Device } from './support/fixtures';

const ORIGINAL = 'Meet at noon by the gate';

async function choose(device: Device, settings: Record<string, string>) {
  for (const [key, value] of Object.entries(settings)) await device.setting(key).selectOption(value);
}

async function expectSettings(device: Device, settings: Record<string, string>) {
  for (const [key, value] of Object.entries(settings)) await expect(device.setting(key)).toHaveValue(value);
}

test('G6: different settings of one section merge silently, across two devices and two tabs', async ({
  owner,
  open,
}) => {
  const [first, second] = [await open(owner, { path: '/settings' }), await open(owner, { path: '/settings' })];
  const tab = await second.newTab('/settings');
  await tab.expectInSync();
  await second.goOffline();
  await Promise.all([
    choose(first, { 'theme.fontSize': 'large' }),
    choose(second, { 'theme.preset': 'ember' }),
    tab.setting('theme.colorScheme').selectOption('dark'),
  ]);
  await expect(second.page.getByText('2 changes will sync once you are online')).toBeVisible();
  await first.expectInSync();

  await second.goOnline();
  for (const device of [first, second]) {
    await expectSettings(device, { 'theme.fontSize': 'large', 'theme.preset': 'ember', 'theme.colorScheme': 'dark' });
    await device.expectInSync();
  }
});

test('G6: the same setting opens the dialog, the choice reaches both, and the loser can be had back', async ({
  owner,
  open,
}) => {
  const [first, second] = [await open(owner, { path: '/settings' }), await open(owner, { path: '/settings' })];
  await first.setting('device.name').fill('Office desk');
  await second.goOffline();
  await choose(second, { 'theme.fontSize': 'small' });
  await choose(first, { 'theme.fontSize': 'large' });
  await first.button('Sync now').click();
  await expect.poll(async () => (await owner.settings()).theme.fontSize).toBe('large');

  await second.goOnline();
  await expect(second.id('conflict-dialog')).toContainText(
    /Text size.*This device.*Small.*Office desk.*\d:\d\d.*Large/,
  );
  await second.id('use-local-version').click();
  await second.id('resolve-conflict').click();
  for (const device of [first, second]) await expectSettings(device, { 'theme.fontSize': 'small' });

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

test('G6: edits to different parts of a message merge, and edits to the same words open the dialog', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, ORIGINAL);
  const [first, second] = [await open(owner), await open(owner)];
  await second.goOffline();
  await first.edit(ORIGINAL, 'Meet at six by the gate');
  await second.edit(ORIGINAL, 'Meet at noon by the pier');
  await second.goOnline();
  for (const device of [first, second]) await device.expectTexts(['Meet at six by the pier']);

  await second.goOffline();
  await first.edit('Meet at six by the pier', 'Meet at ten by the pier');
  await second.edit('Meet at six by the pier', 'Meet at two by the pier');
  await first.expectInSync();
  await second.goOnline();
  await expect(second.id('conflict-dialog').locator('mark')).toHaveText(['two', 'ten']);

  // By keyboard alone: past Close to the versions, over to the other one, on to the text.
  for (const key of ['Tab', 'Tab', 'ArrowRight', 'Tab', 'End']) await second.page.keyboard.press(key);
  await second.page.keyboard.type(', or two');
  await second.button('Decide later').click();
  await second.button('Review').first().click();
  await expect(second.dialog.getByLabel('The message will read')).toHaveValue('Meet at ten by the pier, or two');
  await second.dialog.getByLabel('The message will read').focus();
  for (const key of ['Tab', 'Tab', 'Enter']) await second.page.keyboard.press(key);
  for (const device of [first, second]) await device.expectTexts(['Meet at ten by the pier, or two']);
  await expect(second.id('conflict-dialog')).toBeHidden();
});

test('G6: an edit never revives a deleted message, and its dialog waits for someone who is typing', async ({
  owner,
  general,
  open,
}) => {
  const id = await owner.send(general, ORIGINAL);
  const device = await open(owner, { prepare: (context) => context.clock.install() });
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

test('G6: a dialog that was put off shows the newest of both sides, and the version that loses can be restored', async ({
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
  await outcome.fill('Meet at two or ten');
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
