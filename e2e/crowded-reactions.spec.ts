import { addCrowdTo } from './support/crowd';
import { setReactions } from './support/crowd-reactions';
import { expect, test } from './support/fixtures';

test('G7: a crowd’s reactions are counted live, and their names can be searched offline', async ({
  server,
  owner,
  member,
  general,
  open,
}) => {
  const messageId = await owner.send(general, 'Hello');
  await setReactions(server, messageId, { '👍': await addCrowdTo(server, owner, 120) });
  const device = await open(owner);
  const chip = device.message('Hello').getByRole('button', { name: /^.?👍/ });
  await expect(chip).toHaveText('👍 120');
  await member.call(`mutation { addReaction(messageId: "${messageId}", emoji: "👍") { id } }`);
  await expect(chip).toHaveAccessibleName(/Sample person 3.* 118 others/);

  await device.goOffline();
  await device.act('Hello', 'More actions');
  await device.page.getByRole('menuitem', { name: 'Who reacted' }).click();
  const { dialog } = device;
  await expect(dialog.getByRole('heading', { name: /121 people/ })).toBeVisible();
  await expect(dialog.getByRole('listitem').first()).toHaveText('Member');
  expect(await dialog.getByRole('listitem').count()).toBeLessThan(60);
  await dialog.getByRole('searchbox').fill('person 99');
  await expect(dialog.getByRole('listitem')).toHaveText(['Sample person 99']);
  await expect(dialog.getByRole('heading', { name: /1 person/ })).toBeVisible();

  await dialog.getByRole('searchbox').clear();
  await device.goOnline();
  await member.call(`mutation { addReaction(messageId: "${messageId}", emoji: "🎉") { id } }`);
  await dialog.getByRole('button', { name: '🎉 1' }).click();
  await expect(dialog.getByRole('listitem')).toHaveText(['Member']);
});
