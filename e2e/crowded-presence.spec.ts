import { readFileSync } from 'node:fs';
import { sendAction } from '../test/support/api';
import { addCrowdTo } from './support/crowd';
import { expect, test } from './support/fixtures';

const AS_KNOWN = 'as far as this device knows';

test('a large workspace shows the presence of those on the screen, and never an old last sync as current', async ({
  server,
  owner,
  member,
  open,
}) => {
  const deck = await owner.createChannel('deck');
  await member.join(deck);
  await addCrowdTo(server, owner);
  const watcher = await open(owner, { path: '/people' });
  const other = await open(member, { path: '/people' });
  const person = watcher.page.getByRole('button', { name: /^Member/ });
  await expect(person).toContainText('Online');
  await other.menu('Account', 'Do not disturb');
  await expect(person).toContainText('Do not disturb');
  await other.goOffline();
  await expect(person).toContainText('Seen just now');

  await owner.act({ ...sendAction(deck, 'Muster at six'), needsAcknowledgement: true });
  await watcher.channelLink('deck').click();
  await watcher.button('0 of 1 acknowledged').click();
  const exported = async () => {
    const [download] = await Promise.all([watcher.page.waitForEvent('download'), watcher.button('Export CSV').click()]);
    return readFileSync(await download.path(), 'utf8');
  };
  await expect(watcher.dialog).toContainText('Last synced');
  await expect(watcher.dialog).not.toContainText(AS_KNOWN);
  const leftAt = (await owner.rows('person')).find(({ id }) => id === member.id).lastSeenAt;
  const csv = await exported();
  expect(csv).toContain('"Last synced (UTC)"');
  expect(csv).toContain(new Date(leftAt).toISOString().slice(0, 19).replace('T', ' '));

  await watcher.goOffline();
  await expect(watcher.dialog).toContainText(AS_KNOWN);
  expect(await exported()).toContain(`"Last synced, ${AS_KNOWN} (UTC)"`);
  await watcher.page.keyboard.press('Escape');
  await watcher.channelLink('People').click();
  await expect(person).not.toContainText('Seen');
  await person.click();
  await expect(watcher.id('person-card')).toContainText(AS_KNOWN);
});

test('a crowd’s roll call can be narrowed to one state', async ({ server, owner, member, general, open }) => {
  await addCrowdTo(server, owner);
  const watcher = await open(owner);
  await owner.act({ ...sendAction(general, 'Muster at six'), needsAcknowledgement: true });
  await open(member);
  await watcher.page.getByRole('button', { name: /^0 of \d+ acknowledged/ }).click();
  const { dialog } = watcher;
  await dialog.getByRole('button', { name: 'Seen 1' }).click();
  await expect(dialog.getByRole('heading', { level: 3 })).toHaveText(['Seen 1']);
});
