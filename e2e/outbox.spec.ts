import { isBatch, sends } from '../test/support/fault-proxy';
import { expect, test } from './support/fixtures';

test('G4: the outbox warns of what needs a channel that is discarded, and keeps the work of a private one that was lost', async ({
  owner,
  member,
  open,
}) => {
  const bridge = await owner.createChannel('bridge', true);
  await owner.act({ kind: 'setMember', channelId: bridge, userId: member.id, member: true });
  await member.send(bridge, 'Original');
  const device = await open(member, { path: `/chat/${bridge}` });
  await device.goOffline();
  await device.send('Too late');
  await device.act('Original', 'Edit');
  await device.id('edit-input').fill('Half rewritten');
  await device.button('Create a channel').click();
  await device.answer('Name', 'galley');
  await device.expectHeading('galley');
  await device.send('Soup at six');
  const galley = device.page.url();

  const panel = await device.openOutbox();
  await expect(panel).toContainText('No connection');
  const rows = panel.getByRole('list', { name: 'Unsent changes' }).locator('> li');
  await rows.filter({ hasText: 'Create' }).getByRole('button', { name: 'Discard' }).click();
  await expect(rows.getByRole('alert')).toContainText(/1 change needs this.*Message in galley.*Soup at six/);
  await device.button('Discard both').click();
  await device.expectPending(1);
  await expect(device.page).not.toHaveURL(galley);

  await owner.act({ kind: 'setMember', channelId: bridge, userId: member.id, member: false });
  await device.goOnline();
  await expect(rows).toContainText([/Message in bridge.*Too late.*you were removed.*Retry.*Edit.*Copy.*Discard/]);
  await expect(device.page.getByText('2 to review')).toBeVisible();
  const edit = panel.getByRole('listitem').filter({ hasText: /Unfinished edit in .*Half rewritten/ });
  for (const row of [edit, rows]) await row.getByRole('button', { name: 'Discard' }).click();
  await expect(panel).toContainText('Nothing is waiting');
  await device.page.reload();
  await device.expectInSync();
});

test('the outbox panel lists what waits, and edits, copies and discards it, under Work offline', async ({
  owner,
  general,
  open,
}) => {
  const device = await open(owner, { permissions: ['clipboard-read', 'clipboard-write'] });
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
