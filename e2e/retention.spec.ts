import { closingAfter, reachDatabase } from '@/server/db/open';
import { ageMessages } from '../test/support/retention';
import { expect, testWithOwnServer as test } from './support/fixtures';

test('an owner sees what a rule will remove and sets it, and a member’s timeline says so', async ({
  server,
  owner,
  member,
  general,
  open,
}) => {
  await owner.send(general, 'Old', { attachmentIds: [await owner.upload(Buffer.alloc(2_000))] });
  await owner.call('mutation { setKeepsRecord(on: true) }');
  await owner.delete(await owner.send(general, 'Kept', { attachmentIds: [await owner.upload(Buffer.alloc(3_000))] }));
  await closingAfter(reachDatabase({ dataDir: server.dataDir }), (db) => ageMessages(db, 40));
  await owner.send(general, 'New');
  const colleague = await open(member);
  await colleague.expectTexts(['Old', 'New']);

  const admin = await open(owner, { path: '/admin/records' });
  await admin.page.getByRole('button', { name: /Change retention.*Whole workspace/ }).click();
  const days = admin.page.getByLabel('Days to keep messages');
  await days.fill('soon');
  await days.press('Enter');
  await expect(admin.dialog.getByRole('alert')).toContainText('whole number of days');
  await days.fill('30');
  await admin.button('Show what will go').click();
  await expect(admin.dialog.getByRole('status')).toContainText(/Messages1Files1Size of the files2\s?kB/);
  await expect(admin.dialog.getByRole('status')).toContainText(/From the record.*1 deleted message.*1 file.*3\s?kB/);
  // The server applies the rule, and its answer is lost.
  await admin.page.route('**/graphql', async (route) => {
    if (!route.request().postData()?.includes('SetRetention')) return route.fallback();
    await route.fetch();
    await route.abort();
  });
  await admin.button('Save and remove').click();
  await expect(admin.dialog).toBeHidden();

  await expect(colleague.page.getByText('Older messages were removed after 30 days.')).toBeVisible();
  await colleague.expectTexts(['New']);
  await colleague.page.goto(new URL(`/chat/${general}?panel=members`, colleague.page.url()).href);
  await expect(colleague.id('channel-panel')).toContainText('Messages are removed after 30 days, unless pinned.');
  await admin.page.goto(new URL('/admin/audit', admin.page.url()).href);
  await expect(admin.page.getByRole('region', { name: 'Audit log' })).toContainText(
    /Retention removed 2 messages.*\d:\d\d:\d\d.*The workspace was set to keep messages for 30 days/,
  );
});
