import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { DATABASE_FILE } from '@/server/db/sqlite';
import { createWebhook, SAMPLE_ALERT } from '../test/support/webhooks';
import { expectNoViolations } from './support/axe';
import { expect, test } from './support/fixtures';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

test('an alert is a card from a marked bot that is no colleague, and what was imported claims nothing', async ({
  server,
  owner,
  member,
  general,
  open,
}) => {
  const pictureId = await owner.upload(Buffer.from(PIXEL, 'base64'), { filename: 'pier.png', filetype: 'image/png' });
  const oldId = await owner.send(general, 'From before', { attachmentIds: [pictureId] });
  const left = { id: 'left-behind', name: 'plan.pdf', type: 'application/pdf', size: 0, image: null };
  const db = new Sqlite(join(server.dataDir, DATABASE_FILE));
  const announced = JSON.stringify([{ ...left, state: 'cancelled', notImported: true }]);
  db.prepare('update messages set imported = 1, announced = ? where id = ?').run(announced, oldId);
  db.prepare(
    `update changes set data = json_set(data, '$.unclaimed', json('true')) where kind = 'person' and row_id = ?`,
  ).run(member.id);
  db.close();
  await (await createWebhook(owner, general)).post(SAMPLE_ALERT);

  const device = await open(owner, { path: '/settings' });
  const { page } = device;
  await device.setting('device.dataSaver').click();
  await device.channelLink('general').click();
  await expect(device.messages.last()).toContainText(/^GrafanaBot/);
  const card = device.id('alert-card');
  await expect(card).toHaveCSS('border-left-color', 'rgb(214, 50, 50)');
  await expect(card.getByRole('img', { name: 'Marked red' })).toBeVisible();
  await expect(card).toContainText('SiteNorth pier');
  await expect(card.getByRole('link')).toHaveText([/too warm$/, /graph\.png$/, 'Silence']);
  await expectNoViolations(page, 'an alert', { within: '[data-testid="alert-card"]' });

  const old = device.message('From before');
  await expect(old).toContainText(/plan.*Not imported/);
  await expect(old.getByTestId(/^status-/)).toHaveCount(0);
  await old.getByRole('button', { name: /^Load/ }).click();
  await expect(old.locator('img')).toHaveJSProperty('naturalWidth', 1);

  await device.input.fill('@M');
  await expect(page.getByRole('option')).toHaveText([/Member/]);
  await device.button('2 members').click();
  const members = page.getByRole('region', { name: 'Members' });
  await expect(members.getByRole('listitem')).toHaveText([/^MemberHas not joined yet$/, /^Owner/]);
  await expect(members).toContainText(/Bots in this channel: .?Monitor/);
});
