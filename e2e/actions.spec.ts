import { operation, sendAction } from '../test/support/api';
import { isBatch, sends } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';

test('offline: send, edit, react, reply, delete and make a channel, and the other side sees the final state', async ({
  owner,
  member,
  general,
  open,
}) => {
  await owner.send(general, 'Old');
  const [writer, reader] = [await open(owner), await open(member)];
  await writer.installed();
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
  await writer.page.getByLabel('Name').fill('deck');
  await writer.button('Create').click();
  await writer.expectHeading('deck');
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

  await member.apply([operation(sendAction(general, 'From the tunnel'), { writtenAt: Date.now() - 8 * 86_400_000 })]);
  await expect(writer.message('From the tunnel').locator('time')).toHaveText(/^Written \w+ \d+, .+ · arrived \d/);
});

test('typing is live only, and presence is queued and ends in last seen', async ({ owner, member, open }) => {
  const [watcher, other] = [await open(owner), await open(member)];
  const person = watcher.page.getByRole('list', { name: 'People' }).getByRole('listitem');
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

test('the outbox panel lists what waits, and edits, copies and discards it, under Work offline', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { permissions: ['clipboard-read', 'clipboard-write'] });
  await device.installed();
  await (await device.openOutbox()).getByRole('switch', { name: 'Work offline' }).click();
  await device.page.keyboard.press('Escape');
  await device.expectOffline();
  await device.send('One', 'Two', 'Three');
  await device.page.reload();

  const panel = await device.openOutbox();
  const rows = panel.getByRole('listitem');
  await expect(rows).toHaveText([/Next.*One.*Held while you work offline/, /No. 2.*Two/, /No. 3.*Three/]);
  await rows.nth(0).getByRole('button', { name: 'Edit' }).click();
  await device.id('edit-input').fill('One, edited');
  await device.id('save-edit').click();
  await expect(device.id('edit-input')).toBeHidden();
  await rows.nth(1).getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => device.page.evaluate(() => navigator.clipboard.readText())).toBe('Two');
  await rows.nth(1).getByRole('button', { name: 'Discard' }).dblclick({ delay: 80 });
  await expect(rows).toHaveCount(2);
  expect(device.link.actions()).toEqual([]);

  device.link.on(isBatch, { answer: { status: 429, headers: { 'retry-after': '600' } } }, 1);
  await panel.getByRole('switch', { name: 'Work offline' }).click();
  await expect(rows.first()).toContainText(/asked for a pause. Next try in 1\d min/);
  await device.button('Sync now').click();
  await expect(panel).toContainText('Nothing is waiting');
  expect(await owner.texts(general)).toEqual(['One, edited', 'Three']);
});

test('G4: a message for a channel one has left shows why it was refused, and can be copied', async ({
  owner,
  general,
  open,
}) => {
  const deck = await owner.createChannel('deck');
  const device = await open(owner, { path: `/chat/${deck}` });
  await device.goOffline();
  await device.send('Refused');
  await device.channelLink('general').click();
  await device.send('Delivered');
  await owner.leave(deck);
  await device.goOnline();

  await expect(device.page.getByText('1 to review')).toBeVisible();
  const row = (await device.openOutbox()).getByRole('listitem');
  await expect(row).toContainText(/Refused.*no longer a member.*Retry.*Edit.*Copy.*Discard/);
  expect(await owner.texts(general)).toEqual(['Delivered']);
});

test('G4: a message that keeps failing says why, lets the next pass, and is retried by a tap', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  device.link.on(sends('Unlucky'), { answer: { status: 500 } });
  await device.send('Unlucky');
  const panel = await device.openOutbox();
  await expect(async () => {
    await device.button('Sync now').click();
    await expect(device.id('status-failed')).toBeAttached({ timeout: 400 });
  }).toPass({ intervals: [0] });
  await panel.getByRole('button', { name: 'Close' }).click();

  await device.send('Next');
  await device.expectStatus('Next', 'sent');
  await expect(device.id('status-failed')).toHaveAccessibleName(/Not sent. The server had a problem/);
  device.link.restore();
  await device.id('status-failed').click();
  await device.expectInSync();
  expect(await owner.texts(general)).toEqual(['Next', 'Unlucky']);
});

test('G1: an edit begun in the outbox outlives the sending of its message, and a reload', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner);
  await device.goOffline();
  await device.send('Pressure 40');
  const panel = await device.openOutbox();
  await panel.getByRole('button', { name: 'Edit' }).click();
  await device.page.keyboard.type('0');
  await device.goOnline();
  await expect(panel).toContainText('It no longer waits');
  await device.page.keyboard.type(', keep it shut');

  await device.button('Close').click();
  await expect(device.messages.getByTestId('edit-input')).toHaveValue('Pressure 400, keep it shut');
  await device.page.reload();
  await device.id('save-edit').click();
  await expect.poll(() => owner.texts(general)).toEqual(['Pressure 400, keep it shut']);
});

test('an unfinished edit is offered in the outbox once its channel is out of reach', async ({ owner, open }) => {
  const channelId = await owner.createChannel('deck');
  await owner.send(channelId, 'Original');
  const device = await open(owner, { path: `/chat/${channelId}` });
  await device.act('Original', 'Edit');
  await device.id('edit-input').fill('Half rewritten');
  await owner.act({ kind: 'leaveChannel', channelId });

  await device.button(/^1 to review/).click();
  await expect(device.dialog.getByRole('listitem')).toContainText(/Unfinished edit in .*deck.*Half rewritten/);
  await device.button('Discard').click();
  await expect(device.dialog).toContainText('Nothing is waiting');
  await device.page.reload();
  await device.expectInSync();
});
