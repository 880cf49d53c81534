import { expect, test } from './support/fixtures';

test('an owner merges an unclaimed account into the suggested member, and a colleague’s open conversation and draft follow', async ({
  owner,
  member,
  open,
}) => {
  const ana = await owner.invite('Ana Ruiz');
  const roster = await owner.call(
    `mutation { importRoster(file: "${btoa('name\nAna Mar Ruiz')}") { people { userId } } }`,
  );
  await member.message([roster.people[0].userId], 'Are you there?');
  const colleague = await open(member);
  await colleague.channelLink('Ana Mar Ruiz').click();
  await colleague.expectTexts(['Are you there?']);
  await colleague.id('message-input').fill('Half a thought');

  const admin = await open(owner, { path: '/admin/people' });
  await admin.button('Manage Ana Mar Ruiz').click();
  await admin.page.getByRole('menuitem', { name: 'Merge into another account' }).click();
  await expect(admin.page.getByRole('option').first()).toHaveText(/Ana Ruiz.*Suggested/);
  await admin.page.keyboard.press('Enter');
  await expect(admin.page.getByRole('dialog')).toContainText(
    /private channels.*Is removed.*From a roster.*Stays.*anaruiz@.*cannot be undone/,
  );
  await admin.button('Merge').click();
  await expect(admin.page.getByText('Merged into Ana Ruiz')).toBeVisible();
  await expect(admin.button('Manage Ana Mar Ruiz')).toBeHidden();

  await colleague.expectHeading('Ana Ruiz');
  await expect(colleague.id('message-input')).toHaveValue('Half a thought');
  await colleague.expectTexts(['Are you there?']);
  expect(await ana.search('there')).toEqual(['Are you there?']);
});
