import { PASSWORD } from '../test/support/api';
import { isNamed } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';
import { file, samplePhoto } from './support/samples';

test('a conversation that is started offline joins the one that the other person started, and a group gets its own', async ({
  owner,
  member,
  open,
}) => {
  const third = await owner.invite('Third');
  const device = await open(owner);
  await device.goOffline();
  await device.page.getByRole('list', { name: 'People' }).getByText('Member').click();
  await device.expectHeading('Member');
  await device.send('Mine');
  await member.message([owner.id], 'Theirs');
  await device.goOnline();
  await device.expectTexts(['Theirs', 'Mine']);

  await device.button('New message').click();
  for (const name of ['Third', 'Member']) await device.page.getByRole('option', { name }).click();
  await device.button('Write').click();
  await device.expectHeading('Member, Third');
  await device.send('To both');
  await expect.poll(() => third.search('both')).toEqual(['To both']);
  await device.channelLink('general').click();
  await third.message([owner.id, member.id], 'To all');
  await expect(device.channelLink('Member, Third')).toHaveAccessibleName(/1 unread/);
});

test('a sidebar that is longer than the screen has all its rows after a start', async ({ owner, member, open }) => {
  for (let number = 10; number < 40; number++) await owner.createChannel(`deck-${number}`);
  const device = await open(owner);
  await device.page.reload();
  await device.channelLink('deck-39').click();
  await device.expectHeading('deck-39');
  await device.page.reload();
  await expect(device.channelLink('deck-39')).toBeInViewport();
  await device.page.getByRole('list', { name: 'People' }).getByText('Member').click();
  await device.send('Found you');
  await expect.poll(() => member.search('found')).toEqual(['Found you']);
});

test('G9: a private channel is set up offline, muted, and gone from the device of someone who is removed', async ({
  owner,
  member,
  open,
}) => {
  const [maker, guest] = [await open(owner), await open(member, { installed: true })];
  await maker.goOffline();
  await maker.button('Create a channel').click();
  await maker.page.getByRole('switch', { name: 'Private' }).click();
  await maker.answer('Name', 'plans');
  await maker.expectHeading('plans');
  await maker.menu('Channel options', 'Set topic');
  await maker.answer('Topic', 'Next season');
  await maker.menu('Channel options', 'Rename');
  await maker.dialog.getByLabel('Name').fill('General');
  await maker.page.keyboard.press('Enter');
  await expect(maker.dialog).toContainText('There is a channel with this name already');
  await maker.answer('Name', 'survey');
  await maker.menu('Channel options', 'Members');
  await maker.button('Add people').click();
  await maker.page.getByRole('option', { name: 'Member' }).click();
  await maker.button('Add').click();
  await expect(maker.button('2 members')).toBeVisible();
  await maker.sendFiles(await samplePhoto(maker.page));
  await maker.goOnline();
  await maker.expectInSync();
  expect(await maker.page.getByText('was taken meanwhile').count()).toBe(0);

  await expect(guest.page).toHaveTitle('(1) general · Waypost');
  await guest.channelLink('survey').click();
  await expect(guest.page.getByText('Next season')).toBeVisible();
  await expect.poll(() => guest.countStored('pieces', member.id)).toBe(1);
  await guest.menu('Channel options', 'Mute');
  await guest.channelLink('general').click();
  await maker.send('Quiet');
  await expect(guest.channelLink('survey')).toHaveAccessibleName('survey, 1 unread, muted');
  await expect(guest.page).toHaveTitle('general · Waypost');

  await maker.button('2 members').click();
  await maker.button('Remove Member').click();
  await expect(guest.channelLink('survey')).toBeHidden();
  expect([await guest.countStored('pieces', member.id), await guest.countStored('pages', member.id)]).toEqual([0, 1]);
  await maker.page.keyboard.press('Escape');
  await maker.id('attach-input').setInputFiles(file('left.txt', 'text/plain', 'Sample'));
  await maker.channelLink('general').click();
  await maker.page.getByRole('link', { name: 'survey, draft' }).click();
  await maker.input.fill('Left over');
  await maker.menu('Channel options', 'Archive');
  await expect(maker.page.getByText('This channel is archived')).toBeVisible();
  await maker.button('Channel options').click();
  await expect(maker.page.getByRole('menuitem').filter({ hasText: /archive|topic/ })).toHaveText(['Unarchive']);
  await maker.page.keyboard.press('Escape');
  await maker.act('Quiet', 'More actions');
  await expect(maker.page.getByRole('menuitem')).toHaveText(['Copy text', 'Copy link', 'Delete']);
  await maker.page.keyboard.press('Escape');
  await expect(maker.button(/^1 to review/)).toBeVisible();
  await maker.page.goto(`${maker.url}/settings/diagnostics`);
  await expect(maker.page.getByRole('definition').filter({ hasText: 'to review' })).toContainText('1 to review');
  await maker.channelLink('general').click();
  const leftOver = (await maker.openOutbox()).getByRole('listitem').filter({ hasText: /Draft in .*survey/ });
  await expect(leftOver).toContainText(/Left over.*left\.txt/);
  await leftOver.getByRole('button', { name: 'Discard' }).click();
  for (const store of ['drafts', 'uploads']) await expect.poll(() => maker.countStored(store, owner.id)).toBe(0);
  await expect(maker.id('sync-complete')).toBeVisible();
});

test('a name that was taken meanwhile gets a suffix and a notice, for a rename and a new channel', async ({
  owner,
  member,
  open,
}) => {
  const device = await open(owner, { path: `/chat/${await owner.createChannel('deck')}` });
  await device.goOffline();
  await device.menu('Channel options', 'Rename');
  await device.answer('Name', 'bridge');
  await member.createChannel('bridge');
  await device.goOnline();
  await expect(device.page.getByText(/bridge.* was taken meanwhile.*bridge-2/)).toBeVisible();

  await device.goOffline();
  await device.button('Create a channel').click();
  await device.answer('Name', 'hold');
  await member.createChannel('hold');
  await device.goOnline();
  await expect(device.page.getByText(/hold.* was taken meanwhile.*hold-2/)).toBeVisible();
});

test('a person changes name and picture offline, then the password, and signs another device out', async ({
  owner,
  general,
  open,
}) => {
  await owner.send(general, 'History');
  const device = await open(await owner.again(), { path: '/settings' });
  const other = await open(owner);
  await device.goOffline();
  await expect(device.page.getByRole('region', { name: 'Your devices' })).toContainText('This needs a connection');
  await device.button('Change name').click();
  await device.answer('Name', 'Bridge');
  const picker = device.page.getByRole('region', { name: 'Profile' }).locator('input');
  await picker.setInputFiles(file('notes.jpg', 'image/jpeg', 'not a picture'));
  await expect(device.page.getByText('not a picture that this browser can read')).toBeVisible();
  await picker.setInputFiles(await samplePhoto(device.page));
  await expect(device.button('Remove picture')).toBeVisible();
  await device.goOnline();
  await expect(other.messages).toContainText('Bridge');
  await expect(other.messages.locator('img')).toHaveJSProperty('naturalWidth', 128);

  await other.goOffline();
  await other.send('Unsent');
  await expect(device.page.getByText('Last synced just now')).toBeVisible();
  await device.button('Sign out Chrome on Linux').click();
  await device.button('Sign out').click();
  await expect(device.page.getByText('Last synced')).toBeHidden();
  await other.goOnline();
  await expect(other.page.getByText('Some unsent work is kept')).toBeVisible();
  expect(await other.countStored('pages', owner.id)).toBe(0);

  await owner.again();
  await device.page.reload();
  await expect(device.page.getByText('Last synced')).toBeVisible();
  await device.button('Change password').click();
  await device.page.getByLabel('Current password').fill(PASSWORD);
  await device.answer('New password', 'a new password');
  await expect(device.page.getByText('Last synced')).toBeHidden();
  await owner.signIn(owner.email, 'a new password');
});

test('an owner revokes an invitation, changes a role, deletes a message, issues a reset link and deactivates', async ({
  owner,
  member,
  general,
  open,
}) => {
  await member.send(general, 'Out of line');
  await owner.message([member.id], 'In private');
  await owner.inviteToken();
  const [admin, other] = [await open(owner), await open(member)];
  await expect(other.button('Invite someone')).toBeHidden();
  await admin.act('Out of line', 'More actions');
  await admin.page.getByRole('menuitem', { name: 'Delete' }).click();
  await admin.dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(other.messages).toHaveCount(0);

  await admin.openSettings();
  await admin.button('Revoke invitation').click();
  await expect.poll(() => owner.call('{ invites { id } }')).toEqual([]);
  await expect(admin.page.getByText('There are none')).toBeVisible();
  await admin.menu('Manage Member', 'Admin');
  await admin.button('Make admin').click();
  await expect(other.button('Invite someone')).toBeVisible();

  await admin.menu('Manage Member', 'Owner');
  await admin.button('Make owner').click();
  await expect
    .poll(async () => (await member.changes()).rows.find(({ kind, id }) => kind === 'person' && id === member.id).role)
    .toBe('owner');

  await admin.menu('Manage Member', 'Make a password reset link');
  await other.page.goto(
    other.url + new URL(await admin.page.getByLabel('Reset link', { exact: true }).inputValue()).pathname,
  );
  await other.page.getByLabel('New password').fill('a new password');
  await other.page.keyboard.press('Enter');
  await other.expectHeading('general');
  await admin.page.keyboard.press('Escape');

  await admin.menu('Manage Member', 'Deactivate');
  await admin.button('Deactivate').click();
  await expect(other.page.getByText(/account was deactivated.*any history\.$/)).toBeVisible();
  await expect(admin.page.getByRole('list', { name: 'People' })).toContainText('MemberDeactivated');
  await expect(member.signIn(member.email, 'a new password')).rejects.toThrow('deactivated');
});

test('a channel is not called empty before its messages have been fetched', async ({ owner, member, open }) => {
  const deck = await member.createChannel('deck');
  await member.send(deck, 'Hello');
  const device = await open(owner);
  const snapshot = device.link.hold(isNamed('ChannelSnapshots'), 'before');
  await owner.join(deck);
  const preview = device.channelLink('deck').locator('[data-preview]');
  await expect(preview).toHaveAttribute('data-preview', 'Not downloaded yet');
  snapshot.release();
  await expect(preview).toHaveAttribute('data-preview', 'Member: Hello');
});
