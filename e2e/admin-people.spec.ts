import { expect, PHONE, test } from './support/fixtures';
import { file } from './support/samples';

test('an owner sets a quota, reads the figures, signs out a lost phone and acts on several people', async ({
  owner,
  member,
  open,
}) => {
  await member.createChannel('secret', true);
  const [admin, phone] = await Promise.all([open(owner, { ...PHONE, path: '/admin/storage' }), open(member)]);
  const { page, dialog } = admin;
  const go = (name: string) =>
    page.getByRole('navigation', { name: 'Administration' }).getByRole('link', { name }).click();

  await admin.button('Quota of each person').click();
  await dialog.getByLabel('Quota', { exact: true }).fill('0,001');
  await dialog.getByLabel('Unit').selectOption('MB');
  await admin.button('Save').click();
  await expect(page.getByText(/Up to .?1.kB/)).toBeVisible();
  await phone.sendFiles(file('sample.txt', 'text/plain', 'x'.repeat(1001)));
  await expect(phone.page.getByText('exceed your storage quota').first()).toBeVisible();
  await expect(phone.id('attachment')).toContainText('Not sent');
  await expect(phone.button(/^(Resume|Cancel) upload/)).toHaveCount(0);

  await go('Channels');
  await page.getByLabel('Find a channel').fill('sec');
  await expect(page.getByRole('region', { name: 'Channels' }).getByRole('listitem')).toHaveText([
    /secret.*Private.*1 person/,
  ]);

  await go('People');
  await admin.button('Member').click();
  await dialog.getByRole('button', { name: /Change the login/ }).click();
  await dialog.getByRole('textbox').fill(`new.${member.email}`);
  await admin.button('Save').click();
  await dialog.getByRole('button', { name: /^Sign out ./ }).click();
  await admin.button('Sign out').click();
  await expect(dialog.getByText('No device is signed in.')).toBeVisible();
  await expect(phone.button('Sign in')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listitem').filter({ hasText: `new.${member.email}` })).toContainText('Member');

  await page.getByLabel('Select all').check();
  await admin.menu('Actions', 'Sign out everywhere');
  await admin.button('Sign out everywhere').click();
  await expect(dialog.getByRole('status')).toHaveText('Done for 1 of 2.');
  await expect(dialog.getByRole('listitem')).toHaveText([/Owner.*Refused/]);
  await page.keyboard.press('Escape');

  await page.getByLabel('Select all').check();
  await admin.menu('Actions', 'Deactivate');
  await expect(dialog.getByRole('heading')).toHaveText('Deactivate 1 person?');
  await page.route('**/graphql', async (route) => {
    if (!route.request().postData()?.includes('ManagePeople')) return route.fallback();
    await route.fetch();
    await route.abort();
  });
  await admin.button('Deactivate').click();
  await expect(dialog.getByRole('alert')).toContainText('may have been done. It is safe to repeat.');
  await expect(dialog.getByRole('status')).toHaveText('Confirmed for 0 of 1 so far.');
  expect(await owner.rows('person')).toContainEqual(expect.objectContaining({ id: member.id, active: false }));
  await page.unroute('**/graphql');
  await admin.button('Try again').click();
  await expect(dialog.getByRole('status')).toHaveText('Done for 1 of 1.');
});
