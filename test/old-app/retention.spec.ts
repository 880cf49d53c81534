import { closingAfter, reachDatabase } from '@/server/db/open';
import { ageMessages, setRetention } from '../support/retention';
import { expect, test, upgrade } from './fixtures';

for (const [way, count] of [
  ['through the feed', 1],
  ['in a backlog', 260],
] as const)
  test(`the old app loses messages that expire ${way}`, async ({ old, server, owner, member, general }) => {
    await member.sendMany(general, count);
    await member.send(general, 'Old');
    await expect(old.message('Old')).toBeVisible();
    await closingAfter(reachDatabase({ dataDir: server.dataDir }), (db) => ageMessages(db, 40));
    await member.send(general, 'New');
    await setRetention(owner, { days: 30 });
    await old.expectTexts(['New']);
    await upgrade(old);
    await old.expectTexts(['New']);
    await expect(old.page.getByText('Older messages were removed after 30 days.')).toBeVisible();
  });
