import { expectNoViolations, THEMES } from './support/axe';
import { expect, PHONE, test } from './support/fixtures';
import { file, samplePhoto } from './support/samples';

test('axe finds nothing in a busy chat in any theme, nor in what opens from it', async ({
  owner,
  member,
  general,
  open,
}) => {
  const deck = await member.createChannel('deck');
  await owner.join(deck);
  await member.send(deck, 'Unread');
  const first = await member.send(general, '**Hello** @Owner and @Member, see #deck, `code` and https://example.org');
  await owner.send(general, 'Mine', { replyToId: first });
  await owner.call(`mutation { addReaction(messageId: "${first}", emoji: "👍") { id } }`);
  const device = await open(owner);
  const { page } = device;
  await page.setViewportSize({ width: 1280, height: 1000 });
  await device.goOffline();
  await device.sendFiles(await samplePhoto(page), file('notes.txt', 'text/plain', 'notes'));
  await device.input.fill('@');
  await device.message('Mine').hover();
  await expectNoViolations(page, 'chat', { themes: THEMES.slice(1) });
  await device.input.fill('');

  const openers = {
    outbox: () => device.openOutbox(),
    emoji: () => device.act('Mine', 'Add reaction'),
    'message menu': () => device.act('Mine', 'More actions'),
    deletion: () => device.act('Mine', 'Delete'),
    viewer: () => device.button('View photo-1.jpg').click(),
    'notification level': () => device.menu('Channel options', 'Notifications'),
    switcher: () => page.keyboard.press('ControlOrMeta+K'),
    shortcuts: () => page.keyboard.press('ControlOrMeta+/'),
    ...Object.fromEntries(
      ['Account', 'Channel options', 'Create a channel', 'Browse channels', 'New message', 'Invite someone'].map(
        (name) => [name, () => device.button(name).click()],
      ),
    ),
  };
  for (const [name, openIt] of Object.entries(openers)) {
    await openIt();
    await expect(device.dialog.or(page.getByRole('menu'))).toBeVisible();
    await expectNoViolations(page, name, { within: '[role=dialog], [role=menu]' });
    await page.keyboard.press('Escape');
  }
  await device.button('2 members').click();
  await page
    .getByRole('tabpanel')
    .getByRole('button', { name: /^Member/ })
    .click();
  await expect(device.id('person-card')).toBeVisible();
  await expectNoViolations(page, 'members, and a card');
});

test('axe finds nothing on a phone’s screens, in settings, in a conflict or on the way in', async ({
  owner,
  general,
  open,
}) => {
  const id = await owner.send(general, 'At noon');
  const device = await open(owner, PHONE);
  const { page } = device;
  await device.goOffline();
  await device.input.press('ArrowUp');
  await device.id('edit-input').fill('At six');
  await device.id('save-edit').click();
  await owner.edit(id, 'At ten');
  await device.goOnline();
  await expect(device.id('conflict-dialog')).toBeVisible();
  await expectNoViolations(page, 'conflict');
  await device.id('resolve-conflict').click();
  await device.expectInSync();

  const headings = {
    '/chat': 'general',
    [`/chat/${general}?panel=members`]: 'general',
    '/channels': 'Chats',
    '/search?q=noon': 'Search',
    '/people': 'People',
    '/you': 'You',
    '/settings': 'Settings',
    '/settings/diagnostics': 'Diagnostics',
    '/sign-in': 'Sign in to Waypost',
    [`/join/${await owner.inviteToken()}`]: 'Welcome to Waypost',
    [`/reset/${await owner.resetToken((await owner.invite('Forgetful')).id)}`]: 'Choose a new password',
  };
  for (const [path, heading] of Object.entries(headings)) {
    // Without a load, after which axe would have to be compiled again.
    await page.evaluate((path) => (history.pushState(null, '', path), dispatchEvent(new Event('popstate'))), path);
    await device.expectHeading(heading);
    await expectNoViolations(page, path);
  }
});

test('a message’s actions are reachable by keyboard alone, and it keeps the focus when its last reaction goes', async ({
  owner,
  general,
  open,
}) => {
  await owner.sendMany(general, 3);
  const device = await open(owner);
  await expect(device.input).toBeFocused();
  // A message's toolbar loads just after the first screen, together with this.
  await expect(device.button('Bold')).toBeVisible();
  for (const key of ['Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'ArrowUp', 'ArrowUp', 'Tab', 'Tab', 'Tab', 'Enter'])
    await device.page.keyboard.press(key);
  await expect(device.input).toBeFocused();
  await device.send('By keyboard');
  await expect(device.message('By keyboard').getByRole('button', { name: 'Owner Sample 2' })).toBeVisible();

  await device.react('Sample 1', 'anchor');
  await device.button(/^⚓ from/).press('Enter');
  await expect(device.button(/^⚓ from/)).toBeHidden();
  await expect(device.message('Sample 1')).toBeFocused();
});

test('going back closes a dialog, by a phone’s own gesture or through the history', async ({ owner, open }) => {
  // No desktop browser has the gesture, so the test asks the watcher to close as a phone would.
  const prepare = (page) =>
    page.addInitScript(
      'CloseWatcher = class extends CloseWatcher { constructor(...a) { super(...a); globalThis.watcher = this; } }',
    );
  const device = await open(owner, { prepare });
  await device.openSettings();
  await device.channelLink('general').click();
  await expect(await device.openOutbox()).toBeVisible();
  await device.page.evaluate('globalThis.watcher?.requestClose()');
  await expect(device.dialog).toBeHidden();
  await device.expectHeading('general');

  await expect(await device.openOutbox()).toBeVisible();
  await device.page.goBack();
  await expect(device.dialog).toBeHidden();
});
