import { expect, test } from '../../e2e/support/fixtures';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`people, channels and storage fit a phone in ${language.name}`, async ({ owner, member, general, open }) => {
    await member.createChannel('a-private-channel-with-quite-a-long-name', true);
    await member.send(general, 'Sample', { attachmentIds: [await member.upload(Buffer.alloc(950_000))] });
    await owner.call('mutation { a: setQuota(of: WORKSPACE, bytes: 5e6) b: setQuota(of: PERSON, bytes: 1e6) }');
    const { device, page, say, look, press, choose, peek, tour, visit } = await beginTour(open, owner, language);
    const openSheet = () => device.button('Member').click();

    await tour('channels', '/admin/channels', say('figures.direct'));
    await tour('storage', '/admin/storage', say('quota.byPerson'));
    await peek('quota', () => press('quota.ofEach'));
    await visit('/admin/people', member.email);
    await peek('person', openSheet, () => press('device.signOutNamed', { name: say('device.unnamed') }));
    await peek('login', openSheet, () => press('admin.changeLogin', { name: 'Member' }));
    await page.getByLabel(say('admin.selectAll')).check();
    await look('selection');
    await peek('actions', () => press('admin.actions'));
    await peek(
      'refusals',
      () => press('admin.actions'),
      () => choose('admin.signOutAll'),
      () => press('admin.signOutAll'),
      () => expect(device.dialog.getByRole('listitem')).toBeVisible(),
    );
  });
}
