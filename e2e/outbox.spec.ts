import { expect, test } from './support/fixtures';

test('G4: the outbox warns of what needs a channel that is discarded, and names a private one that was lost', async ({
  owner,
  member,
  open,
}) => {
  const bridge = await owner.createChannel('bridge', true);
  await owner.act({ kind: 'setMember', channelId: bridge, userId: member.id, member: true });
  const device = await open(member, { path: `/chat/${bridge}` });
  await device.goOffline();
  await device.send('Too late');
  await device.button('Create a channel').click();
  await device.answer('Name', 'galley');
  await device.expectHeading('galley');
  await device.send('Soup at six');
  const galley = device.page.url();

  const rows = (await device.openOutbox()).getByRole('list', { name: 'Unsent changes' }).locator('> li');
  await rows.filter({ hasText: 'Create' }).getByRole('button', { name: 'Discard' }).click();
  await expect(rows.getByRole('alert')).toContainText(/1 change needs this.*Message in .galley.*Soup at six/);
  await device.button('Discard both').click();
  await device.expectPending(1);
  await expect(device.page).not.toHaveURL(galley);

  await owner.act({ kind: 'setMember', channelId: bridge, userId: member.id, member: false });
  await device.goOnline();
  await expect(rows).toContainText([/Message in .bridge.*Too late.*you were removed/]);
});
