import { isNamed } from '../test/support/fault-proxy';
import { addCrowdTo } from './support/crowd';
import { expect, test } from './support/fixtures';

test('G12: a crowded channel shows that a message was read, and names its readers only as the server has them', async ({
  server,
  owner,
  member,
  general,
  open,
}) => {
  const other = await owner.invite('Other');
  await addCrowdTo(server, owner);
  const threadId = await member.send(general, 'Any news?');
  await owner.send(general, 'In its thread', { threadId });
  const messageId = await owner.send(general, 'Hello');
  const read = (person) => person.act({ kind: 'markRead', channelId: general, messageId, position: 0 });
  const author = await open(owner);
  const { dialog } = author;
  await expect(author.id('status-sent')).toBeVisible();
  await read(member);
  await expect(author.id('status-read')).toHaveAccessibleName('Read by at least one person');

  await author.goOffline();
  await author.id('status-read').click();
  await expect(dialog.getByRole('status')).toContainText('the names are fetched when you are online');
  await expect(dialog.getByRole('list')).toHaveCount(0);
  await author.goOnline();
  await expect(dialog.getByRole('listitem')).toHaveText(['Member']);

  await read(other);
  author.link.on(isNamed('ReaderIds'), { answer: { status: 500 } });
  await dialog.getByRole('button', { name: 'Update' }).click();
  const retry = dialog.getByRole('button', { name: 'Try again' });
  await expect(retry).toBeVisible();
  await expect(dialog.getByRole('listitem')).toHaveText(['Member']);
  author.link.restore();
  const update = author.link.hold(isNamed('ReaderIds'), 'after');
  await retry.click();
  await expect(dialog.getByRole('status')).toContainText('Updating…');
  update.release();
  await expect(dialog.getByRole('listitem')).toHaveText(['Member', 'Other']);

  await author.page.keyboard.press('Escape');
  await author.goOffline();
  await author.id('status-read').click();
  await expect(dialog.getByRole('status')).toHaveText(/^As of .+\. It is updated once you are online\.$/);
  await expect(dialog.getByRole('listitem')).toHaveText(['Member', 'Other']);
  await author.goOnline();

  await author.page.goto(`${author.url}/chat/${general}?thread=${threadId}`);
  await expect(author.message('In its thread').getByTestId('status-sent')).toBeVisible();
});
