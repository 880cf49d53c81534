import { readFileSync } from 'node:fs';
import { sendAction } from '../test/support/api';
import { addCrowdTo } from './support/crowd';
import { expect, test } from './support/fixtures';

test('a large workspace shows the presence of those on the screen, and never an old last sync as current', async ({
  server,
  owner,
  member,
  open,
}) => {
  const deck = await owner.createChannel('deck');
  await member.join(deck);
  await owner.act({ ...sendAction(deck, 'Muster at six'), needsAcknowledgement: true });
  await addCrowdTo(server, owner);
  const watcher = await open(owner, { path: '/people' });
  const other = await open(member, { path: '/people' });
  const person = watcher.page.getByRole('button', { name: /^Member/ });
  await expect(person).toContainText('Online');
  await other.menu('Account', 'Do not disturb');
  await expect(person).toContainText('Do not disturb');
  await other.goOffline();
  await expect(person).toContainText('Seen just now');

  await person.click();
  const card = watcher.id('person-card');
  await expect(card).toContainText(/Last synced[^,]*\d[^,]*$/);
  await watcher.goOffline();
  await expect(card).toContainText('as far as this device knows');
  await expect(person).not.toContainText('Seen');
  await watcher.page.keyboard.press('Escape');

  await watcher.channelLink('deck').click();
  await watcher.button('0 of 1 acknowledged').click();
  const exported = async () => {
    const [download] = await Promise.all([watcher.page.waitForEvent('download'), watcher.button('Export CSV').click()]);
    return readFileSync(await download.path(), 'utf8');
  };
  await expect(watcher.dialog).toContainText('as far as this device knows');
  expect(await exported()).toContain('"Last synced, as far as this device knows (UTC)"');
  await watcher.goOnline();
  await expect(watcher.dialog).not.toContainText('as far as this device knows');
  const leftAt = (await owner.rows('person')).find(({ id }) => id === member.id).lastSeenAt;
  const csv = await exported();
  expect(csv).toContain('"Last synced (UTC)"');
  expect(csv).toContain(new Date(leftAt).toISOString().slice(0, 19).replace('T', ' '));
});
