import { addCrowdTo } from '../../e2e/support/crowd';
import { expect, test } from '../../e2e/support/fixtures';
import { sendAction } from '../support/api';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`long lists fit a phone in ${language.name}`, async ({ server, owner, general, open }) => {
    await addCrowdTo(server, owner, 300);
    for (let number = 1; number <= 110; number++) await owner.createChannel(`sample-${number}`);
    const id = await owner.upload(Buffer.from('notes'), { filename: 'plan.txt', filetype: 'text/plain' });
    const attachments = [{ id, name: 'plan.txt', type: 'text/plain', size: 5, image: null }];
    const document = { ...sendAction(general, 'Lockout'), attachments };
    await owner.act(document);
    await owner.act({
      kind: 'pinMessage',
      channelId: general,
      messageId: document.messageId,
      position: 1,
      pinned: true,
    });
    const { device, page, say, press, peek, tour, fromMenu } = await beginTour(open, owner, language);
    const scrollTo = (text: string) => () =>
      expect(async () => {
        await device.dialog.evaluate((dialog) =>
          dialog.querySelectorAll('div').forEach((each) => each.scrollBy(0, 1e5)),
        );
        await expect(device.dialog.getByText(text, { exact: true })).toBeInViewport({ timeout: 200 });
      }).toPass();

    await tour('members', `/chat/${general}?panel=members`, 'Sample person 1');
    const holders = { holding: 1, count: 301 };
    await tour('pinned document', `/chat/${general}?panel=pins`, say('holders.summary', holders));
    await peek('holders', () => press('holders.summary', holders), scrollTo('Owner'));
    await tour('chats', '/channels', 'general');
    await peek('browse', fromMenu('chats.new', 'channel.browse'), scrollTo('sample-110'));
    await peek('new message', fromMenu('chats.new', 'sidebar.newMessage'), scrollTo('Sample person 300'));
    await tour('people', '/people', 'Sample person 1');
    await peek(
      'invite',
      () => press('invite.title'),
      () => page.getByRole('searchbox', { name: say('channel.find') }).fill('sample 10'),
    );
  });
}
