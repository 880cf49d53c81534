import { expect, test } from '../../e2e/support/fixtures';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`guests fit a phone in ${language.name}`, async ({ owner, member, open }) => {
    const survey = await owner.createChannel('survey');
    await owner.act({ kind: 'setTopic', channelId: survey, value: 'Sample hull survey, week 12', base: null });
    await owner.setRole(member.id, 'guest');
    const until = Date.now() + 30 * 86_400_000;
    await owner.call(`mutation { setGuestAccess(userId: "${member.id}", guestUntil: ${until}, add: ["${survey}"]) }`);
    await member.send(survey, 'Sample');
    const { device, say, press, peek, tour, visit } = await beginTour(open, owner, language);

    await tour('channel', `/chat/${survey}`, say('guest.inChannel'));
    await visit('/admin/invitations', say('invite.open'));
    await peek(
      'invitation',
      () => press('invite.new'),
      () => device.dialog.getByLabel(say('invite.role')).selectOption('guest'),
    );
    await visit('/admin/people', member.email);
    await peek(
      'access',
      () => device.button('Member').first().click(),
      () => press('guest.accessOf', { name: 'Member' }),
      () => expect(device.dialog.getByLabel('survey')).toBeChecked(),
    );

    const guest = await beginTour(open, member, language);
    await guest.visit('/you', 'Member');
    await expect(guest.page.getByText(say('guest.youAre'))).toBeVisible();
    await guest.look('you');
  });
}
