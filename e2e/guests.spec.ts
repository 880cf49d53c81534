import { Api } from '../test/support/api';
import { expect, test } from './support/fixtures';

test('a guest is invited to one channel, is marked there, and follows changes of channels and role', async ({
  server,
  owner,
  member,
  open,
}) => {
  const [survey] = [await owner.createChannel('survey'), await owner.createChannel('deck')];
  await member.act({ kind: 'setName', name: 'Hidden' });
  const admin = await open(owner, { path: '/admin/invitations' });
  await admin.button('New invitation').click();
  await admin.dialog.getByLabel('Role').selectOption('guest');
  await admin.dialog.getByLabel('survey').check();
  await admin.dialog.getByLabel('Last day').pressSequentially('06');
  await admin.button('Make link').click();
  await expect(admin.dialog.getByRole('alert')).toContainText('Choose an end');
  await admin.dialog.getByLabel('Last day').fill(`${new Date().getFullYear() + 1}-06-15`);
  await admin.button('Make link').click();
  const link = await admin.page.getByRole('textbox', { name: 'Invitation link' }).inputValue();
  await expect(admin.dialog).toContainText(/as a guest.*survey.*Access ends .?Jun 15/);
  const account = await new Api(server.url).signUp(link.split('/').at(-1)!, 'Gus', `gus@${owner.email.split('@')[1]}`);

  const guest = await open(account);
  await guest.send('Hello');
  await guest.expectInSync();
  await expect(guest.channelLink('general')).toBeHidden();
  await expect(guest.button('Browse channels')).toBeHidden();
  await guest.page.goto(`${guest.url}/people`);
  await expect(guest.page.getByRole('main')).toContainText('Owner');
  await expect(guest.page.getByRole('main')).not.toContainText('Hidden');
  await guest.page.goto(`${guest.url}/settings`);
  await expect(guest.page.getByText(/Access ends .?Jun 15/)).toBeVisible();

  await admin.page.goto(`${admin.url}/chat/${survey}`);
  await expect(admin.page.getByText('Has guests')).toBeVisible();
  await expect(admin.message('Hello').getByText('Guest', { exact: true })).toBeVisible();
  await admin.page.goto(`${admin.url}/admin/people`);
  await admin.button(/^.?Gus/).click();
  await admin.button(/Guest access of/).click();
  await admin.dialog.getByLabel('deck').check();
  await admin.dialog.getByLabel('survey').uncheck();
  await admin.button('Save').click();
  await expect(admin.dialog).toBeHidden();
  await guest.page.goto(`${guest.url}/chat`);
  await guest.channelLink('deck').click();
  await expect(guest.channelLink('survey')).toBeHidden();

  await guest.goOffline();
  await guest.send('Written as a guest');
  await owner.setRole(account.id, 'member');
  guest.link.restore();
  await expect(guest.channelLink('general')).toBeVisible();
  await guest.expectInSync();
  await guest.expectTexts(['Written as a guest']);
});
