import { operation, sendAction } from '../test/support/api';
import { isBatch } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';

test('offline: send, edit, react, reply, delete and make a channel, and the other side sees the final state', async ({
  owner,
  member,
  general,
  open,
}) => {
  await owner.send(general, 'Old');
  const [writer, reader] = [await open(owner, { installed: true }), await open(member)];
  await writer.goOffline();
  await writer.page.reload();

  await writer.send('Draft', 'Secret');
  await writer.edit('Draft', 'Final');
  await writer.react('Final', 'anchor');
  // The row grows, and could move from under the pointer.
  await expect(writer.message('Final').getByRole('button', { pressed: true })).toBeVisible();
  await writer.act('Final', 'Reply');
  await writer.send('My reply');
  await writer.delete('Secret');
  await writer.delete('Old');
  await writer.button('Create a channel').click();
  await writer.page.getByLabel('Name').fill('#deck');
  await writer.button('Create').click();
  await writer.expectHeading('deck');
  await expect(writer.button('1 member')).toBeVisible();
  await writer.send('First on deck');
  await writer.expectPending(6);

  await writer.goOnline();
  await reader.expectTexts(['Final', 'My reply']);
  await expect(reader.message('Final').getByRole('button', { name: /⚓ from .*Owner/ })).toBeVisible();
  await expect(reader.message('My reply').getByRole('button', { name: 'Owner Final' })).toBeVisible();
  await expect(reader.page.getByText('was deleted')).toHaveCount(1);
  await writer.expectStatus('First on deck', 'sent');

  await reader.message('Final').getByRole('button', { name: /⚓/ }).click();
  await expect(reader.button(/⚓/)).toHaveText('⚓ 2');
  await reader.button(/⚓/).click();
  await expect(reader.button(/⚓/)).toHaveText('⚓ 1');
});

test('a message goes through sending with its attempt, sent, delivered and read, each with a name', async ({
  owner,
  member,
  general,
  open,
}) => {
  const deck = await member.createChannel('deck');
  const writer = await open(owner);
  const retry = writer.link.hold(isBatch, 'before');
  writer.link.on(isBatch, { lose: 'request' }, 1);
  await writer.send('Hello');
  await expect(writer.id('status-sending')).toHaveAccessibleName('Sending, attempt 2');
  retry.release();
  await expect(writer.id('status-sent')).toHaveAttribute('title', 'Sent');

  const reader = await open(member, { path: `/chat/${deck}` });
  await expect(writer.id('status-delivered')).toHaveAccessibleName('Delivered');
  await reader.channelLink('general').click();
  await expect(writer.id('status-read')).toHaveAccessibleName(/Read by .*Member/);
  await writer.id('status-read').click();
  await expect(writer.dialog.getByRole('listitem')).toHaveText(['Member']);
  await writer.page.keyboard.press('Escape');

  await member.apply([operation(sendAction(general, 'From the tunnel'), { writtenAt: Date.now() - 8 * 86_400_000 })]);
  await expect(writer.message('From the tunnel').locator('time')).toHaveText(/^Written \w+ \d+, .+ · arrived \d/);
});

test('typing is live only, and presence is queued and ends in last seen', async ({ owner, member, open }) => {
  const [watcher, other] = [await open(owner), await open(member)];
  await watcher.button('2 members').click();
  const person = watcher.page.getByRole('tabpanel').getByRole('button', { name: /^Member/ });
  await expect(person).toContainText('Online');
  await other.input.fill('Thinking');
  await expect(watcher.page.getByText(/Member.? is typing/)).toBeVisible();

  await other.goOffline();
  await expect(person).toContainText('Seen just now');
  await other.menu('Account', 'Do not disturb');
  await expect(other.button('Account')).toContainText('Do not disturb');
  await other.expectPending(0);
  await other.goOnline();
  await expect(person).toContainText('Do not disturb');
  await expect(watcher.page.getByText('is typing')).toBeHidden();
});
