import { addCrowdTo } from '../../e2e/support/crowd';
import { expect, test } from '../../e2e/support/fixtures';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`the readers of a crowded channel fit a phone in ${language.name}`, async ({
    server,
    owner,
    member,
    general,
    open,
  }) => {
    await addCrowdTo(server, owner);
    const messageId = await owner.send(general, 'Under way');
    await member.act({ kind: 'markRead', channelId: general, messageId, position: 0 });
    const { device, peek } = await beginTour(open, owner, language);
    const openReaders = () => device.id('status-read').click();
    await peek('readers', openReaders, () => expect(device.dialog.getByRole('listitem')).toBeVisible());
    await device.goOffline();
    await peek('readers offline', openReaders);
  });
}
