import { expect, test } from './support/fixtures';

test('an admin reads the audit log as sentences, pages and filters it, and is told when offline', async ({
  owner,
  member,
  open,
}) => {
  await owner.call(`mutation { setRole(userId: "${member.id}", role: "admin") { id } }`);
  for (let made = 0; made < 50; made++) await owner.inviteToken();
  const device = await open(owner);
  const { page } = device;
  await page.goto(new URL('/admin/audit', page.url()).href);
  const log = page.getByRole('region', { name: 'Audit log' });
  const entries = log.getByRole('listitem');
  const promotion = /The role of .?Member.? was changed from .?Member.? to .?Admin.?\..*By .?Owner/;
  await expect(entries).toHaveCount(50);
  await expect(entries.last()).toContainText('An invitation was made');
  await log.getByRole('button', { name: 'Older' }).click();
  await expect(entries.first()).toContainText(promotion);

  await log.getByLabel('Kind').selectOption('Roles and accounts');
  await log.getByRole('button', { name: 'Person Anyone' }).click();
  await device.dialog.getByRole('option', { name: 'Member' }).click();
  await expect(entries).toHaveText([promotion, /Member.? joined the workspace/]);
  await log.getByLabel('To', { exact: true }).fill('2020-01-31');
  await expect(log).toContainText('No entries match.');

  await device.goOffline();
  await log.getByLabel('To', { exact: true }).fill('');
  await expect(log).toContainText('needs a connection');
});
