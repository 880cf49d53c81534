import { limits } from '@/domain/validation/limits';
import { isNamed } from '../test/support/fault-proxy';
import { expect, PHONE, test } from './support/fixtures';

test('G7: search says what it covered offline, filters, keeps its place, and leads into a channel not yet joined', async ({
  owner,
  member,
  general,
  open,
}) => {
  const deck = await member.createChannel('deck');
  await member.send(deck, 'An old café');
  await member.sendMany(deck, 120);
  const root = await member.send(general, '**STOP** the `café`, see [the plan](https://example.org/valves)');
  await owner.send(general, 'The CAFE will stop', { threadId: root });
  const device = await open(owner);
  const { page } = device;
  await expect(device.message('the plan')).toBeVisible();
  await device.goOffline();
  await device.send('Cafés, waiting');

  await page.keyboard.press('ControlOrMeta+Shift+F');
  const field = page.getByRole('searchbox', { name: 'Search messages' });
  const results = device.id('search-result');
  await expect(field).toBeFocused();
  await page.keyboard.type('cafe\u0301');
  await expect(results.locator('mark')).toHaveText(['Café', 'CAFE', 'café']);
  await expect(device.id('search-coverage')).toHaveText(
    '3 results. Searched 2 messages on this device. Any older history needs a connection. Not searched: 1 channel that you have not joined.',
  );
  await page.getByLabel('Person', { exact: true }).selectOption('Member');
  await expect(results).toHaveText([/STOP the café, see the plan$/]);
  await device.goOnline();
  await expect(results).toHaveText([/STOP the café/, /An old caféNot joined$/]);

  await device.button('Clear').click();
  await field.fill('from:@member in:#deck cafe');
  await expect(results).toHaveText([/An old café/]);
  await expect(page.getByLabel('Channel', { exact: true })).toHaveValue(deck);
  await field.fill('“cafe will”');
  await expect(results).toHaveText([/The CAFE will stopReply in a thread$/]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(device.id('thread-pane').getByText('The CAFE will stop')).toBeVisible();
  await page.goBack();
  await expect(field).toHaveValue('“cafe will”');

  await field.fill('');
  await page.getByLabel('Channel', { exact: true }).selectOption('deck');
  for (const count of [50, 100]) {
    await expect(results).toHaveCount(count);
    await results.last().scrollIntoViewIfNeeded();
  }
  await expect(results).toHaveCount(121);
  const chosen = results.filter({ hasText: 'Sample 30Not' });
  await chosen.scrollIntoViewIfNeeded();
  const place = await chosen.boundingBox();
  await chosen.click();
  const join = page.getByRole('button', { name: /^Join/ });
  await expect(join).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(`${device.url}/search?in=${deck}`);
  await expect(chosen).toBeFocused();
  expect([await results.count(), await chosen.boundingBox()]).toEqual([121, place]);

  await chosen.click();
  await join.click();
  await expect(device.message('Sample 30')).toBeInViewport();
});

test('on a phone, a channel lists its files and goes to a date, and says what it lacks offline', async ({
  owner,
  member,
  open,
}) => {
  const deck = await member.createChannel('deck');
  const sendFile = async (filename: string) =>
    member.send(deck, `With ${filename}`, { attachmentIds: [await member.upload(Buffer.from('abc'), { filename })] });
  await sendFile('old.txt');
  await member.sendMany(deck, 250);
  await sendFile('new.txt');
  const device = await open(owner, { ...PHONE, path: `/chat/${deck}` });
  const { page } = device;
  const history = device.link.hold(isNamed('History'), 'before');
  await page.getByRole('button', { name: /^Join/ }).click();
  await expect(device.message('With new.txt')).toBeVisible();
  await device.goOffline();

  await device.menu('Channel options', 'Go to a date');
  await device.dialog.getByLabel('Date', { exact: true }).fill('2001-02-03');
  await device.button('Go').click();
  await expect(device.dialog.getByRole('alert')).toContainText('not on this device');
  await device.button('Close').click();

  await device.menu('Channel options', 'Files');
  const files = device.id('channel-file');
  await expect(files).toHaveText([/^new\.txt.*3 B.*Member/]);
  await expect(page.getByRole('tabpanel').getByRole('status')).toContainText('Any others need a connection.');
  history.release();
  await device.goOnline();
  await expect(files).toHaveText([/^new\.txt/, /^old\.txt/]);
  const download = page.waitForEvent('download');
  await files.getByRole('link', { name: /^old\.txt/ }).click();
  expect((await download).suggestedFilename()).toBe('old.txt');
  await page.getByRole('link', { name: /^Show the message with .?new/ }).click();
  await expect(device.message('With new.txt')).toBeInViewport();

  await device.menu('Channel options', 'Go to a date');
  await device.dialog.getByLabel('Date', { exact: true }).fill('2001-02-03');
  await device.button('Go').click();
  await expect(device.message('With old.txt')).toBeInViewport();
});

test('a first sync of many chats shows its progress, and a search after it was cut off says what is missing', async ({
  owner,
  open,
}) => {
  const device = await open(owner);
  await device.goOffline();
  for (let index = 0; index < limits.channelsPerSnapshot; index++) await owner.createChannel(`deck-${index}`);
  device.link.restore();
  const snapshots = device.link.hold(isNamed('ChannelSnapshots'), 'after');
  await device.page.reload();
  await snapshots.reached;
  await expect(device.page.getByText(/^Catching up, \d%/).first()).toBeVisible();
  await device.goOffline();
  await device.page.keyboard.press('ControlOrMeta+Shift+F');
  await device.page.getByRole('searchbox', { name: 'Search messages' }).fill('valve');
  await expect(device.id('search-coverage')).toContainText(
    `${limits.channelsPerSnapshot} of your chats are not downloaded yet, and were not searched.`,
  );
});
