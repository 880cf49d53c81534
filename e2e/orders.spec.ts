import { readFileSync } from 'node:fs';
import { sendAction } from '../test/support/api';
import { expect, PHONE, test } from './support/fixtures';

async function sendOrder(api, channelId: string, text: string, demands: object = { needsAcknowledgement: true }) {
  const action = { ...sendAction(channelId, text), ...demands };
  await api.act(action);
  return action.messageId;
}

const stateOf = async (api, messageId: string, { id }) =>
  (await api.call(`{ rollCall(messageId: "${messageId}") { user { id } state } }`)).find(({ user }) => user.id === id)
    .state;

test('an order is acknowledged offline, its roll call follows live and exports, and an edit asks again', async ({
  owner,
  member,
  general,
  open,
}) => {
  await owner.invite('=Absent');
  await member.setSetting('chat.showReadReceipts', false);
  await sendOrder(owner, general, 'Muster at six');
  await owner.send(general, 'Later, for @Member');
  const [author, reader] = await Promise.all([open(owner), open(member, { path: '/people' })]);
  await author.button('0 of 2 acknowledged').click();
  const lines = author.dialog.getByRole('listitem');
  await expect(lines).toHaveText([/Not reached/, /=Absent/, /On a device/, /Member/]);

  await expect(reader.channelLink('general')).toHaveAccessibleName(/an order waits/);
  await reader.channelLink('Inbox').click();
  const items = reader.id('inbox-item');
  await expect(items).toHaveText([/Muster at six.*even with read receipts off/, /Later/]);
  await expect(items.first().getByRole('button', { name: 'Dismiss' })).toBeHidden();
  await expect(lines.nth(2)).toHaveText('Seen 1');
  await reader.goOffline();
  await reader.id('acknowledge-button').press('Enter');
  await expect(items).toHaveText([/Later/]);
  await reader.channelLink('general').click();
  await expect(reader.message('Muster at six')).toContainText(/You acknowledged this.*not sent yet/);
  await reader.goOnline();
  await expect(author.dialog).toContainText('1 of 2 acknowledged');
  await expect(reader.message('Muster at six')).not.toContainText('not sent yet');

  await author.button('Remind 1 person').click();
  await expect(author.dialog).toContainText('You can again from');
  const [download] = await Promise.all([author.page.waitForEvent('download'), author.button('Export CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^\uFEFF"Name","State",.*\r\n"'=Absent","Not reached",.*\r\n"Member","Acknowledged","20.*"Muster at six","1"\r\n$/,
  );

  await author.page.keyboard.press('Escape');
  await author.edit('Muster at six', 'Muster at five');
  await expect(author.button('0 of 2 acknowledged')).toBeVisible();
  await expect(reader.message('Muster at five')).toContainText('This order has changed');
  await expect(reader.id('acknowledge-button')).toBeVisible();
});

test('G12: what is urgent shows on any screen, an order is seen only once shown whole, and rules limit who posts', async ({
  owner,
  member,
  general,
  open,
}) => {
  const device = await open(member, { ...PHONE, path: '/you' });
  const { page } = device;
  await device.expectInSync();
  const long = await sendOrder(owner, general, Array.from({ length: 60 }, (_, step) => `Step ${step}`).join('\n'));
  await sendOrder(owner, general, 'Gale warning', { urgent: true });
  await page.getByRole('alert').getByRole('link', { name: 'Gale warning' }).click();
  await expect(device.id('inbox-item').first().getByRole('button', { name: 'Dismiss' })).toBeVisible();
  await device.expectInSync();
  await expect(device.id('inbox-item')).toHaveText([/Gale warning/, /Step 59/]);
  expect(await stateOf(owner, long, member)).toBe('ON_DEVICE');

  await device.id('acknowledge-button').scrollIntoViewIfNeeded();
  await expect.poll(() => stateOf(owner, long, member)).toBe('SEEN');
  await device.button('Catch up').click();
  await device.id('acknowledge-button').click();
  await device.button('Next').click();
  await expect.poll(() => stateOf(owner, long, member)).toBe('ACKNOWLEDGED');

  await expect(device.input).toBeVisible();
  const chief = await open(owner);
  await chief.menu('Channel options', 'Channel rules');
  await chief.dialog.getByLabel('Who can post').selectOption('Managers and trusted people');
  await chief.dialog.getByRole('button', { name: 'Save' }).click();
  await expect(device.input).toBeHidden();
  await chief.menu('Channel options', 'Channel rules');
  await chief.button('Add a trusted person').click();
  await chief.page.getByRole('option', { name: 'Member' }).click();
  await chief.dialog.getByRole('button', { name: 'Save' }).click();
  await expect(device.input).toBeVisible();
});
