import { operation, sendAction, type Api } from '../test/support/api';
import { expectNoViolations } from './support/axe';
import { expect, PHONE, test, type Device } from './support/fixtures';

/** Returns the ids of the replies. */
async function reply(author: Api, channelId: string, threadId: string, ...texts: string[]) {
  const actions = texts.map((text) => ({ ...sendAction(channelId, text), threadId }));
  await author.apply(actions.map((action) => operation(action)));
  return actions.map(({ messageId }) => messageId);
}

const react = (person: Api, id: string) =>
  person.call('mutation($id: ID!) { addReaction(messageId: $id, emoji: "👍") { id } }', { id });

const numbered = (count: number, prefix: string) => Array.from({ length: count }, (_, n) => `${prefix} ${n + 1}`);

async function choose(device: Device, text: string, item: string) {
  await device.act(text, 'More actions');
  await device.page.getByRole('menuitem', { name: item, exact: true }).click();
}

test('offline, a thread begins on a waiting message; it is answered, resolved, and outlives its root', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(owner);
  const [pane, input, summary] = [device.id('thread-pane'), device.id('thread-input'), device.id('thread-summary')];
  const channel = device.page.getByRole('region', { name: /^Messages in/ });
  await device.goOffline();
  await device.send('Pump two is loud');
  const root = (await device.messages.getAttribute('data-message-id'))!;
  await device.act('Pump two is loud', 'Reply in thread');
  await expect(input).toBeFocused();
  await input.fill('Since noon');
  await expect(summary).toHaveText('Draft reply');
  await input.press('Enter');
  await expect(summary).toHaveText(/1 reply.*Waiting to be sent/);
  await pane.getByLabel('Also send to the channel').check();
  await input.fill('Stand clear');
  await input.press('Enter');
  await expect(pane.locator('[data-message-text]')).toHaveText(['Pump two is loud', 'Since noon', 'Stand clear']);
  await expect(channel.locator('[data-message-text]')).toHaveText(['Pump two is loud', 'Stand clear']);

  await device.goOnline();
  await expect(summary).toHaveText(/2 replies.*Last reply/);
  await pane.getByText('Stand clear').hover();
  await pane.getByTestId('edit-button').click();
  await expect(pane.getByTestId('edit-input')).toBeFocused();
  await expect(device.id('edit-input')).toHaveCount(1);
  await device.page.keyboard.press('Escape');
  await device.button('Mark as resolved').click();
  await expect(pane).toContainText(/Resolved by .?Owner/);
  await expect(summary).toContainText('Resolved');
  await expectNoViolations(device.page, 'a thread');
  const ownReply = (await device.message('Since noon').getAttribute('data-message-id'))!;
  await pane.getByRole('button', { name: 'Close' }).click();
  await expect(device.input).toBeFocused();
  await device.expectPending(0);

  await reply(member, general, root, 'It is the bearing, @Owner');
  await expect(summary).toHaveAccessibleName(/3 replies mentions you 1 new Last reply/);
  await react(member, ownReply);
  const newReactions = async () => (await owner.rows('attention')).at(-1).reacted;
  expect(await newReactions()).toHaveLength(1);
  await owner.delete(root);
  await expect(channel).toContainText('was deleted');
  await channel.getByRole('link', { name: 'Replied in a thread' }).click();
  await expect(pane.getByText('It is the bearing')).toBeInViewport();
  await expect(summary).not.toContainText('new');
  await expect.poll(newReactions).toEqual([]);
  await device.button('Following').click();
  await expect(device.button('Follow')).toBeVisible();
});

test('G12: on a phone, a thread of 1,000 replies opens at a link and at its first unread, and hides its channel', async ({
  owner,
  member,
  general,
  open,
}) => {
  const root = await owner.send(general, 'Night log');
  const ids = await reply(member, general, root, ...numbered(1000, 'Entry'));
  const device = await open(owner, PHONE);
  const [pane, summary] = [device.id('thread-pane'), device.id('thread-summary')];
  await expect(summary).toContainText('1,000 replies');
  await expect(device.page.getByText(/missing here|on the way/)).toBeHidden();

  await summary.tap();
  await expect(device.message('Entry 1')).toBeInViewport();
  await expect(device.id('thread-input')).not.toBeFocused();
  await member.send(general, 'Behind the thread');
  await expect(device.message('Behind the thread')).toBeAttached();
  await pane.getByRole('button', { name: /^Jump to latest/ }).tap();
  await expect(device.message('Entry 1000')).toBeInViewport();
  await expect(pane.getByRole('button', { name: /^First of 9\d\d new/ })).toBeVisible();
  expect(await device.messages.count()).toBeLessThan(60);
  expect((await owner.channels())[0].unreadCount).toBe(1);
  await device.page.goBack();
  await expect(device.message('Night log')).toBeFocused();
  await expect.poll(async () => (await owner.channels())[0].unreadCount).toBe(0);

  await device.page.goto(`${device.url}/chat/${general}?message=${ids[449]}`);
  await expect(device.message('Entry 450')).toBeInViewport();
  await expect(device.page).toHaveURL(new RegExp(`thread=${root}`));
  await expect(device.id('thread-subject')).toHaveText('#general·Night log');

  const mention = await member.send(general, 'Over to you, @Owner');
  await device.page.goto(`${device.url}/chat/${general}?thread=${mention}`);
  await expect.poll(async () => (await owner.channels())[0].unreadCount).toBe(0);
  await pane.getByTestId('message').dispatchEvent('pointerdown', { pointerType: 'touch' });
  const menu = device.page.getByRole('menu');
  await expect(menu).toContainText('Over to you');
  expect(await menu.boundingBox()).toMatchObject({ x: 0, width: device.page.viewportSize()!.width });
  await device.page.touchscreen.tap(100, 20);
  await expect(menu).toBeHidden();
});

test('a mention is jumped to, and a message is pinned, saved and kept unread until the next visit', async ({
  owner,
  member,
  general,
  open,
}) => {
  const deck = await owner.createChannel('deck');
  await member.sendMany(general, 60);
  const mention = await member.send(general, 'Your turn, @Owner');
  await member.sendMany(general, 40, 'Later');
  await react(member, mention);
  const device = await open(owner);
  const text = 'Your turn, @Owner';
  await device.button('Next mention').click();
  await expect(device.message(text)).toBeInViewport();
  await expect(device.button('Next mention')).toBeHidden();
  await choose(device, text, 'Who reacted');
  await expect(device.dialog.getByRole('listitem')).toHaveText(['Member']);
  await device.page.keyboard.press('Escape');
  await choose(device, text, 'Pin');
  await device.act(text, 'Save for later');
  await expect(device.message(text)).toContainText(/Pinned.*Saved/);

  await device.button('Mark as read').click();
  await device.button(/^Jump to latest/).click();
  await choose(device, 'Later 38', 'Mark as unread');
  await expect(device.channelLink('general')).toHaveAccessibleName('general, 1 unread');
  // Once a later message has been marked as seen, the list has had its chance to mark this one too.
  await member.send(general, 'Newest');
  await expect(device.message('Newest')).toBeInViewport();
  await expect.poll(async () => (await owner.channels())[0].unreadCount).toBe(0);
  await expect(device.channelLink('general')).toHaveAccessibleName('general, 1 unread');
  await device.channelLink('deck').click();
  await expect(device.page).toHaveURL(new RegExp(deck));
  await device.expectHeading('deck');
  await device.input.fill('Ask @Member first');
  await expect(device.id('mention-notice')).toContainText(/will not be notified: .?Member/);
  await device.button('Add').click();
  await expect(device.button('2 members')).toBeVisible();
  await expect(device.id('mention-notice')).toBeEmpty();
  await device.input.clear();
  await device.channelLink('general').click();
  await expect(device.channelLink('general')).toHaveAccessibleName('general');
});
