import { PASSWORD } from '../test/support/api';
import { isNamed } from '../test/support/fault-proxy';
import { expect, PHONE, test } from './support/fixtures';
import { file, samplePhoto } from './support/samples';

test('a conversation that is started offline joins the one that the other person started, and a group gets its own', async ({
  owner,
  member,
  open,
}) => {
  const third = await owner.invite('Third');
  const device = await open(owner);
  await device.goOffline();
  await device.channelLink('People').click();
  await device.button('Message Member').click();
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

test('among 40 channels, a direct message stays in sight, a mention is pointed to, and favourites come first', async ({
  owner,
  member,
  open,
}) => {
  const decks = [];
  for (let number = 10; number < 50; number++) decks.push(await owner.createChannel(`deck-${number}`));
  await member.join(decks.at(-1));
  const device = await open(owner);
  await member.message([owner.id], 'For you');
  await expect(device.channelLink('Member, 1 unread')).toBeInViewport();
  await member.send(decks.at(-1), '@Owner Look');
  await expect(device.channelLink('deck-49, 1 unread')).not.toBeInViewport();
  await device.button('Unread for you').click();
  await expect(device.channelLink('deck-49')).toBeInViewport();

  await device.channelLink('deck-40').click();
  await device.page.reload();
  await expect(device.channelLink('deck-40')).toBeInViewport();
  await device.button('Add to favourites').click();
  const rowsOf = (name: string) => device.page.getByRole('list', { name }).getByRole('link');
  await expect(rowsOf('Favourites')).toHaveText(['deck-40']);
  await device.button('Channels').click();
  await device.expectInSync();
  await device.page.reload();
  await expect(rowsOf('Channels')).toHaveText([/deck-49/]);
  await expect(rowsOf('Favourites')).toHaveText(['deck-40']);
});

test('G12: a phone lists chats by recency, and a channel under its panel keeps its draft and counts nothing as read', async ({
  owner,
  member,
  open,
}) => {
  const deck = await member.createChannel('deck');
  await owner.join(deck);
  await owner.act({ kind: 'setFavourite', channelId: deck, favourite: true });
  await member.message([owner.id], 'Earlier');
  await member.send(deck, 'Later');
  const device = await open(owner, { ...PHONE, path: '/channels' });
  const chats = device.page.getByRole('navigation', { name: 'Conversations' }).getByRole('link');
  await expect(chats).toHaveText([/^deck\d.*Member: Later1$/, /^Member\d.*Earlier1$/, /^general/]);
  await device.button('Favourites').tap();
  await expect(chats).toHaveText([/^deck/]);

  await chats.tap();
  await device.input.fill('Half a thought');
  const unread = async () => (await owner.channels()).find(({ id }) => id === deck).unreadCount;
  await expect.poll(unread).toBe(0);
  await device.button('deck').tap();
  await expect(device.page.getByRole('tabpanel', { name: 'Members' })).toContainText('2 people');
  await device.button('Back').tap();
  await expect(device.input).toHaveValue('Half a thought');

  await device.button('deck').tap();
  await member.send(deck, 'Hidden');
  await expect(device.message('Hidden')).toBeAttached();
  // The list looks at its rows within a few frames, and saves what it has seen when it is left.
  await device.page.evaluate(async () => {
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    history.go(-2);
  });
  await expect(chats).toHaveText([/^deck.*Draft/]);
  await device.channelLink('You').tap();
  await device.button('Do not disturb').tap();
  await expect(device.button('Do not disturb')).toHaveAttribute('aria-pressed', 'true');
  await device.page.getByRole('link', { name: 'Settings' }).tap();
  await device.button(/^Back/).tap();
  await device.channelLink('Chats').tap();
  await expect(chats).toHaveAccessibleName('deck, 1 unread, draft');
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
  await maker.button('2 members').click();
  await maker.sendFiles(await samplePhoto(maker.page));
  await maker.goOnline();
  await maker.expectInSync();
  expect(await maker.page.getByText('was taken meanwhile').count()).toBe(0);

  await expect(guest.page).toHaveTitle('(1) general · Waypost');
  await guest.channelLink('survey').click();
  await expect(guest.page.getByText('Next season')).toBeVisible();
  await expect.poll(() => guest.countStored('pieces', member.id)).toBe(1);
  await guest.menu('Channel options', 'Notifications');
  await guest.button(/^Nothing/).click();
  await guest.channelLink('general').click();
  await maker.send('Quiet');
  await expect(guest.channelLink('survey')).toHaveAccessibleName('survey, 1 unread, muted');
  await expect(guest.page).toHaveTitle('general · Waypost');

  await maker.button('2 members').click();
  await maker.button('Remove Member').click();
  await expect(guest.channelLink('survey')).toBeHidden();
  expect([await guest.countStored('pieces', member.id), await guest.countStored('pages', member.id)]).toEqual([0, 1]);
  await maker.page.keyboard.press('Escape');
  await expect(maker.id('channel-panel')).toBeHidden();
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
  await expect(maker.page.getByRole('menuitem').filter({ hasText: /Copy text|Edit|Pin|Delete/ })).toHaveText([
    'Copy text',
    'Delete',
  ]);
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
  const picker = device.page.getByRole('region', { name: 'Profile' }).locator('input[type=file]');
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
  await expect(device.page.getByText(/Last synced/)).toBeHidden();
  await other.goOnline();
  await expect(other.page.getByText('Some unsent work is kept')).toBeVisible();
  expect(await other.countStored('pages', owner.id)).toBe(0);

  await owner.again();
  await device.page.reload();
  await expect(device.page.getByText(/Last synced/)).toBeVisible();
  await device.button('Change password').click();
  await device.page.getByLabel('Current password').fill(PASSWORD);
  await device.answer('New password', 'a new password');
  await expect(device.page.getByText(/Last synced/)).toBeHidden();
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

  await admin.page.goto(`${admin.url}/admin/invitations`);
  await admin.button(/^Revoke/).click();
  await admin.dialog.getByRole('button', { name: 'Revoke' }).click();
  await expect.poll(() => owner.call('{ invites { id } }')).toEqual([]);
  await admin.page.goto(`${admin.url}/admin/people`);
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
  await admin.channelLink('Member').click();
  await expect(admin.page.locator('main header')).toContainText('MemberDeactivated');
  await expect(member.signIn(member.email, 'a new password')).rejects.toThrow('deactivated');
});

test('a channel is not called empty before its messages have been fetched', async ({ owner, member, open }) => {
  const deck = await member.createChannel('deck');
  await member.send(deck, 'Hello');
  const device = await open(owner, { ...PHONE, path: '/channels' });
  const snapshot = device.link.hold(isNamed('ChannelSnapshots'), 'before');
  await owner.join(deck);
  await expect(device.channelLink('deck')).toContainText('Not downloaded yet');
  snapshot.release();
  await expect(device.channelLink('deck')).toContainText('Member: Hello');
});
