import { conversationIdOf } from '@/domain/workspace/conversations';
import { sha256 } from '../test/support/api';
import { expect, PHONE, test } from './support/fixtures';

const unreadIn = async (api, channelId: string) =>
  (await api.channels()).find(({ id }) => id === channelId).unreadCount;

test('G12: the inbox lists what concerns a person, and clears only what they answer, open or dismiss', async ({
  owner,
  member,
  general,
  open,
}) => {
  const root = await owner.send(general, 'Who has the keys?');
  await member.send(general, 'Unseen and earlier');
  const mention = await member.send(general, 'Check the pump, @Owner');
  await member.message([owner.id], 'A word in private');
  await member.send(general, 'In the office', { threadId: root });
  await member.call(`mutation { addReaction(messageId: "${root}", emoji: "👍") { id } }`);
  const device = await open(owner, { path: '/inbox' });
  const { page } = device;
  const items = device.id('inbox-item');
  const item = (text: string) => items.filter({ hasText: text });
  await expect(items).toHaveText([/Member reacted with 👍/, /In the office/, /A word in private/, /Check the pump/]);

  await device.button('Mentions 1').click();
  await page.reload();
  await expect(items).toHaveText([/Check the pump/]);
  await device.button('All 4').click();

  await item('Check the pump').getByRole('button', { name: 'Reply in thread' }).click();
  await page.keyboard.type('On my');
  await member.send(general, 'And the valve, @Owner');
  await expect(device.button('1 new item')).toBeVisible();
  await expect(items).toHaveCount(4);
  await device.goOffline();
  await page.keyboard.type(' way\n');
  await expect(item('Check the pump')).toBeHidden();
  await expect(item('And the valve')).toBeVisible();
  await item('reacted').getByRole('button', { name: 'Dismiss' }).click();
  await expect(items).toHaveCount(3);
  await device.button('Reactions').click();
  await expect(page.getByText(/^As of the last sync \(/)).toBeVisible();
  await device.goOnline();
  await expect(page.getByText('No new reactions')).toBeVisible();
  await device.expectInSync();
  expect((await member.messages(general)).at(-1)).toMatchObject({ text: 'On my way', replyToId: mention });
  expect(await unreadIn(owner, general)).toBeGreaterThanOrEqual(2);

  await device.button('All 3').click();
  await item('In the office').getByRole('link').click();
  await expect(device.id('thread-pane')).toContainText('In the office');
  await expect.poll(() => unreadIn(owner, general)).toBe(0);
  await page.goBack();
  await expect(items).toHaveText([/A word in private/]);

  await member.sendMany(conversationIdOf([owner.id, member.id]), 40);
  await item('41 new').getByRole('button', { name: 'Reply' }).click();
  await expect(device.message('A word in private')).toBeInViewport();
  await expect(device.channelLink('Member')).not.toContainText('41');
  await page.keyboard.type('Later\n');
  await expect(device.input).toBeHidden();
  await expect(items).toHaveText([/[23]\d new/]);
  await device.button('Mark all as read').click();
  await device.dialog.getByRole('button', { name: 'Mark all as read' }).click();
  await expect(page.getByText('You are all caught up')).toBeVisible();
});

test('Catch up says how long one was away, takes the pressing first and keeps unread what is skipped', async ({
  owner,
  member,
  general,
  open,
}) => {
  const quiet = await member.createChannel('quiet');
  await owner.join(quiet);
  await owner.act({ kind: 'setNotificationLevel', channelId: quiet, level: 'mentions' });
  const root = await owner.send(general, 'Who has the keys?');
  await member.send(quiet, 'Chatter');
  await member.send(general, 'Lunch is late');
  await member.send(general, 'In the office', { threadId: root });
  await member.message([owner.id], 'A word in private');
  const prepare = (page) =>
    page.addInitScript(
      (key) => localStorage.setItem(key, JSON.stringify({ usedAt: Date.now() - 9 * 3_600_000 })),
      `waypost.${owner.id}.absence`,
    );
  const device = await open(owner, { ...PHONE, path: '/inbox', prepare, fresh: true });
  const { page } = device;
  await device.expectInSync();
  await device.button('Catch up').click();

  await expect(page.getByText('You were away from Waypost on this device for 9 h')).toBeVisible();
  await expect(page.getByText('1 of 3')).toBeVisible();
  await expect(device.message('A word in private')).toBeVisible();
  await device.input.fill('Later');
  await device.id('send-button').click();
  await device.expectStatus('Later', 'sent');
  await device.button('Keep unread').click();
  await expect(device.message('In the office')).toBeVisible();
  await device.button('Mark as read').click();
  await expect(device.message('Lunch is late')).toBeVisible();
  await device.button('Previous conversation').click();
  await expect(device.message('In the office')).toBeVisible();
  await expect(page.getByText('2 of 3')).toBeVisible();
  await device.button('Mark as read').click();
  await expect(device.message('Lunch is late')).toBeVisible();
  await device.button('Mark as read').click();
  await expect(page.getByText('1 conversation is still unread.')).toBeVisible();
  await expect.poll(() => unreadIn(owner, general)).toBe(0);
  await device.button('Back to the inbox').click();
  await expect(device.id('inbox-item')).toHaveText([/A word in private/]);

  await device.button('Threads').click();
  await expect(device.id('followed-thread')).toHaveText([/Who has the keys\?.*1 reply/]);
  await device.id('followed-thread').getByRole('link').first().click();
  await device.id('thread-input').fill('Not there');
  await page.goBack();
  await member.send(general, 'Found them, @Owner', { threadId: root });
  await page.getByRole('link', { name: /^Chats/ }).click();
  await expect(page.getByRole('link', { name: /^general.*mentions you/ })).toContainText('Draft in thread: Not there');
});

test('pins and saved messages from deep in history read offline, and say what became of a message', async ({
  owner,
  member,
  general,
  open,
}) => {
  const deck = await member.createChannel('deck', true);
  await member.act({ kind: 'setMember', channelId: deck, userId: owner.id, member: true });
  const [code, secret] = [await member.send(general, 'The gate code is 4711'), await member.send(deck, 'Deck only')];
  await member.act({ kind: 'pinMessage', channelId: general, messageId: code, position: 1, pinned: true });
  await owner.act({ kind: 'saveMessage', channelId: general, messageId: code, position: 1, saved: true });
  await owner.act({ kind: 'saveMessage', channelId: deck, messageId: secret, position: 1, saved: true });
  await owner.sendMany(general, 300);
  const device = await open(owner, { path: '/saved', installed: true });
  const saved = device.id('saved-item');
  await expect(saved).toHaveText([/Deck only/, /gate code/]);
  await owner.leave(deck);
  await expect(saved).toHaveText([/no longer in this channel/, /gate code/]);

  await device.goOffline();
  await device.page.goto(`${device.url}/chat/${general}?panel=pins`);
  await expect(device.id('pin-item')).toHaveText([/Pinned by Member.*gate code/]);
  await device.id('pin-item').getByRole('button', { name: 'Unpin' }).click();
  await expect(device.page.getByText('Nothing is pinned')).toBeVisible();
  await device.page.goto(`${device.url}/saved`);
  await saved.first().getByRole('button', { name: 'Remove from Saved' }).click();
  await expect(saved).toHaveText([/gate code/]);
  await device.goOnline();
  await saved.getByRole('link').click();
  await expect(device.message('The gate code is 4711')).toBeInViewport();
});

test('a forward warns when it leaves a private channel, takes its files along, and names that channel to nobody else', async ({
  owner,
  member,
  general,
  open,
}) => {
  const board = await owner.createChannel('board', true);
  const ana = await owner.invite('Ana');
  await owner.act({ kind: 'setMember', channelId: board, userId: ana.id, member: true });
  const bytes = Buffer.from('The figures');
  await ana.send(board, 'We sail at six', { attachmentIds: [await ana.upload(bytes, { filename: 'plan.txt' })] });
  const device = await open(owner, { path: `/chat/${board}` });
  await expect(device.message('We sail at six')).toBeVisible();
  await device.goOffline();
  await device.act('We sail at six', 'More actions');
  await device.page.getByRole('menuitem', { name: /^Forward/ }).click();
  await device.dialog.getByRole('option', { name: 'general' }).click();
  await expect(device.dialog.getByRole('alert')).toHaveText([
    /private channel board\. Everyone in the workspace/,
    /plan\.txt is not on this device/,
  ]);
  await device.dialog.getByLabel('Add a comment').fill('For everyone');
  await device.goOnline();
  await expect(device.dialog).toContainText('1 file goes along');
  await device.button('Forward anyway').click();

  await expect.poll(() => member.texts(general)).toEqual(['For everyone', 'Forwarded, quoting Ana:\n> We sail at six']);
  await expect.poll(() => member.fileHashes(general)).toEqual([sha256(bytes)]);
  await device.channelLink('general').click();
  await expect(device.id('forwarded').getByRole('link')).toHaveText('See the original in board');
  const reader = await open(member);
  await expect(reader.id('forwarded')).toHaveText(/^Forwarded: Owner quotes Ana, .*We sail at six$/);
  await reader.page.setViewportSize({ width: 360, height: 740 });
  await reader.page.goto(`${reader.url}/channels`);
  await expect(reader.page.getByRole('link', { name: /^general/ })).toContainText(/Forwarded: \W?We sail at six/);
});
