import { text } from 'node:stream/consumers';
import { file } from '../../e2e/support/samples';
import { sendAction, sha256 } from '../support/api';
import { isBatch, isNamed } from '../support/fault-proxy';
import { expect, test } from './fixtures';

test('the old app sends, edits, reacts, replies and deletes, and today’s app shows it', async ({
  old,
  member,
  open,
}) => {
  const today = await open(member);
  await old.send('Draft', 'Mistake');
  await today.expectTexts(['Draft', 'Mistake']);
  await old.edit('Draft', 'Final');
  await old.react('Final', 'anchor');
  await expect(today.message('Final').getByRole('button', { name: /⚓ from .*Owner/ })).toBeVisible();
  await old.act('Final', 'Reply');
  await old.send('My reply');
  await old.delete('Mistake');

  await today.expectTexts(['Final', 'My reply']);
  await expect(today.message('My reply').getByRole('button', { name: 'Owner Final' })).toBeVisible();
  await old.expectStatus('My reply', 'read');
});

test('the old app shows what today’s app writes, live', async ({ old, member, open }) => {
  const today = await open(member);
  old.link.hold(isNamed('Changes'), 'before');
  await today.send('Draft', 'Mistake');
  await old.expectTexts(['Draft', 'Mistake']);
  await today.edit('Draft', 'Final');
  await today.react('Final', 'anchor');
  await expect(old.message('Final').getByRole('button', { name: /⚓ from .*Member/ })).toBeVisible();
  await today.act('Final', 'Reply');
  await today.send('My reply');
  await today.delete('Mistake');

  await old.expectTexts(['Final', 'My reply']);
  await expect(old.message('My reply').getByRole('button', { name: 'Member Final' })).toBeVisible();
});

test('the old app catches up on what the API wrote meanwhile', async ({ old, owner, member, general }) => {
  const [draft, mistake] = [await member.send(general, 'Draft'), await member.send(general, 'Mistake')];
  await old.expectTexts(['Draft', 'Mistake']);
  await old.goOffline();
  await member.edit(draft, 'Final');
  await member.delete(mistake);
  await member.send(general, 'Plain');
  await member.send(general, 'My reply', { replyToId: draft });
  await member.message([owner.id], 'Direct');

  old.link.restore();
  old.link.blockSockets();
  await old.tellOnline();
  await old.expectTexts(['Final', 'Plain', 'My reply']);
  await expect(old.message('My reply').getByRole('button', { name: 'Member Final' })).toBeVisible();
  await expect(old.button('Member, 1 unread')).toBeVisible();
});

test('the old app sends a file, and fetches one', async ({ old, member, general }) => {
  const sent = file('sent.txt', 'text/plain', 'From the old app');
  await old.sendFiles(sent);
  await expect.poll(() => member.fileHashes(general)).toEqual([sha256(sent.buffer)]);

  const id = await member.upload(Buffer.from('From the API'), { filename: 'fetched.bin' });
  await member.send(general, 'A file', { attachmentIds: [id] });
  const download = old.context.waitForEvent('download');
  await old.page.getByRole('link', { name: 'Download fetched.bin' }).click();
  expect(await text(await (await download).createReadStream())).toBe('From the API');
});

test('the old app shows an order as text, and a file that follows its message once it is there', async ({
  old,
  member,
  general,
}) => {
  const fileId = await member.upload(Buffer.from('Follows'), { filename: 'followed.bin' });
  const attachments = [{ id: fileId, name: 'followed.bin', type: '', size: 7, image: null }];
  const order = { ...sendAction(general, 'Muster'), needsAcknowledgement: true, attachments, filesFollow: true };
  await member.act(order);
  await old.expectTexts(['Muster']);
  const link = old.page.getByRole('link', { name: 'Download followed.bin' });
  await expect(link).toBeHidden();
  const rollCall = () => member.call(`{ rollCall(messageId: "${order.messageId}") { state } }`);
  await expect.poll(rollCall).toEqual([{ state: 'ON_DEVICE' }]);

  await member.act({ kind: 'deliverFile', channelId: general, messageId: order.messageId, fileId });
  await expect(link).toBeVisible();
  await old.send('Understood');
  await old.expectStatus('Understood', 'sent');
});

test('the old app changes a setting, and follows one', async ({ old, owner }) => {
  await old.openSettings();
  await old.setting('theme.fontSize').selectOption('large');
  await expect.poll(async () => (await owner.settings()).theme.fontSize).toBe('large');

  await owner.setSetting('theme.colorScheme', 'dark');
  await expect(old.page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('the old app makes a channel, and reads the history of one that it joins', async ({ old, owner, member }) => {
  await old.button('Create a channel').click();
  await old.answer('Name', 'plans');
  await old.expectHeading('plans');
  await old.send('First plan');
  await expect.poll(() => owner.search('plan')).toEqual(['First plan']);

  const deck = await member.createChannel('deck');
  const [first] = await member.sendMany(deck, 260);
  await owner.join(deck);
  await expect(old.channelLink('deck')).toHaveAccessibleName('deck, 260 unread');
  await old.page.goto(`${old.url}/chat/${deck}?message=${first}`);
  await expect(old.message('Sample 1')).toBeInViewport();
  expect(old.link.requests.some(isNamed('History'))).toBe(true);
});

test('G2: an outbox that the old app wrote offline drains once, though an answer is lost', async ({
  old,
  owner,
  general,
}) => {
  await old.goOffline();
  await old.send('One', 'Two', 'Three');
  await old.page.reload();
  await old.expectPending(3);

  old.link.restore();
  // With no feed to settle them, only the answer to a repeat can.
  old.link.blockSockets();
  old.link.on(isBatch, { lose: 'answer' }, 1);
  await old.tellOnline();
  await old.expectPending(0);
  await old.expectTexts(['One', 'Two', 'Three']);
  expect(await owner.texts(general)).toEqual(['One', 'Two', 'Three']);
  expect(old.link.actions().filter((action) => action.text === 'One').length).toBeGreaterThan(1);
});
