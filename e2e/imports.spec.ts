import { randomBytes } from 'node:crypto';
import { isChunk } from '../test/support/fault-proxy';
import { post, slackExport, slackFile, slackUser, zipOf } from '../test/support/slack-export';
import { expect, test } from './support/fixtures';

test('an owner brings in a WhatsApp chat over a bad link, and then a Slack export (G8)', async ({ open, owner }) => {
  const { page, link } = await open(owner, { path: '/admin/import' });
  const choose = (name: string, buffer: Buffer) =>
    page.getByTestId('import-input').setInputFiles({ name, buffer, mimeType: 'application/zip' });
  const press = (name: string) => page.getByRole('button', { name }).click();
  const chat = await zipOf({
    '_chat.txt': '[03/04/2024, 09:30:00] Owner: *Sample*\n[05/04/2024, 10:00:00] Ana: <attached: 00000001-log.bin>',
    '00000001-log.bin': randomBytes(600_000),
  });

  const held = link.holdChunksAfter(100_000);
  await choose('WhatsApp Chat - Night crew.zip', chat);
  await held.reached;
  await page.reload();
  await expect(page.getByText('Choose it again to go on')).toBeVisible();
  link.restore();
  link.on(isChunk, { lose: 'answer' }, 1);
  link.requests.length = 0;
  await choose('WhatsApp Chat - Night crew.zip', chat);

  await press('Start import');
  expect(link.requests.filter(({ url, method }) => url === '/uploads' && method === 'POST')).toEqual([]);
  await expect(page.getByRole('alert').filter({ hasText: 'Choose when this chat took place.' })).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Owner' })).toHaveValue(owner.id);
  await expect(page.getByRole('radiogroup')).toContainText('03/04/2024');
  await page.getByRole('radio', { name: /March 4\s–\sMay 4, 2024/ }).check();
  await press('Start import');
  await expect(page.getByText('1 person needs a personal link')).toBeVisible();
  await press('Open Night crew');
  await expect(page.getByTestId('message')).toContainText(['Sample', 'log.bin']);
  await expect(page.getByTestId('message-list')).toContainText('March 4, 2024');

  await page.goBack();
  await choose('Cut.txt', Buffer.from('Sample, and no chat'));
  await expect(page.getByText('This file cannot be imported')).toBeVisible();
  const boss = slackUser('U1', 'Boss', { profile: { real_name: 'Boss', email: owner.email } });
  const ana = slackUser('U2', 'Ana', { profile: { real_name: 'Ana', email: 'ana@example.org' } });
  const messages = [post(1, 'Sample', { files: [slackFile('F1', 'plan.pdf')] })];
  await choose('Sample.zip', await zipOf(slackExport(messages, { 'users.json': [boss, ana] })));
  await expect(page.getByRole('switch', { name: 'Download files from Slack' })).not.toBeChecked();
  await expect(page.getByText('This file cannot be imported')).toBeHidden();
  await page.getByRole('combobox', { name: 'Ana' }).selectOption({ label: 'Ana' });
  await page.getByText('Matched by email').click();
  await expect(page.getByRole('switch', { name: 'Boss is Owner here' })).toBeChecked();
  await press('Start import');
  await expect(page.getByRole('button', { name: 'Open deck' })).toBeVisible();
  await expect(page.getByText('New accounts').filter({ visible: true })).toHaveCount(0);
  await expect(page.getByText('To add the linked files')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Earlier imports' })).toContainText('Night crew.zip');
});
