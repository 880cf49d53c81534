import { expect, test } from '../../e2e/support/fixtures';
import { isNamed } from '../support/fault-proxy';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`metered mode fits a phone in ${language.name}`, async ({ owner, member, general, open }) => {
    await owner.send(general, 'Under way');
    for (const name of ['deck', 'engine room', 'المطبخ']) await member.createChannel(name);
    const { device, page, say, look, press, peek, visit, tour } = await beginTour(open, member, language);
    await expect(device.message('Under way')).toBeVisible();
    await page.addInitScript(() => Object.defineProperty(navigator, 'connection', { value: { saveData: true } }));
    await page.reload();
    await expect(page.getByText(say('metered.offerSaveData'))).toBeVisible();
    await look('offer');
    await peek(
      'metered settings',
      () =>
        page
          .getByRole('region', { name: say('metered.title') })
          .getByText(say('push.turnOn'))
          .click(),
      () => press('left.all'),
      () => expect(page.getByText(say('left.chosen', { count: 4, total: 4 }))).toBeVisible(),
    );

    await owner.sendMany(general, 12);
    await owner.send(general, 'For @Member');
    await owner.sendMany(general, 30);
    await device.id('sync-now').click();
    await expect(device.id('left-gap')).toHaveCount(2);
    await look('left channel');
    await peek('left channel menu', () => press('channel.options'));
    await tour('left in chats', '/channels', say('left.waiting', { count: 42 }));
    await tour('metered inbox', '/inbox', say('inbox.nothingOnDevice'));
    await tour('metered search', '/search?q=sample', say('search.noMatchOnDevice'));

    await visit(`/chat/${general}`, 'Under way');
    device.link.on(isNamed('Exchange'), { lose: 'connection' });
    await device.id('sync-now').click();
    await device.expectOffline();
    await look('failed sync');
  });
}
