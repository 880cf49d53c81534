import { closingAfter, reachDatabase } from '@/server/db/open';
import { expect, testWithOwnServer as test } from '../../e2e/support/fixtures';
import { ageMessages, setRetention } from '../support/retention';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`retention fits a phone in ${language.name}`, async ({ server, owner, general, open }) => {
    await owner.send(general, 'Old');
    await closingAfter(reachDatabase({ dataDir: server.dataDir }), (db) => ageMessages(db, 40));
    await owner.send(general, 'New');
    await setRetention(owner, { channelId: general, days: 30 });
    const { device, page, say, press, peek, tour } = await beginTour(open, owner, language);
    await tour('timeline', `/chat/${general}`, say('timeline.removed', { days: 30 }));
    await tour('rule', `/chat/${general}?panel=members`, say('retention.after', { days: 30 }));
    await tour('records', '/admin/records', say('retention.addChannel'));
    await peek(
      'preview',
      () => press('retention.changeNamed', { name: say('retention.workspace') }),
      () => page.getByLabel(say('retention.days')).fill('7'),
      () => press('retention.preview'),
      () => expect(device.dialog.getByText(say('retention.goesNow'))).toBeVisible(),
    );
  });
}
