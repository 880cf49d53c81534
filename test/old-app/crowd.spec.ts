import { addCrowdTo } from '../../e2e/support/crowd';
import { isNamed } from '../support/fault-proxy';
import { expect, test } from './fixtures';

test('in a crowd, the old app is still sent reactions, read marks and presence, live', async ({
  old,
  server,
  owner,
  member,
  general,
  open,
}) => {
  await server.kill('SIGTERM');
  await addCrowdTo(server, owner);
  await server.start();
  await old.page.reload();
  await old.send('To all');
  await old.expectStatus('To all', 'sent');
  expect(await owner.rows('channel')).toMatchObject([{ id: general, crowded: true }]);

  const today = await open(member);
  const person = old.page.getByRole('list', { name: 'People' }).getByRole('listitem').filter({ hasText: 'Member' });
  await expect(person).toContainText('Online');
  await expect(old.id('status-read')).toHaveAccessibleName(/^Read by .?Member/);
  old.link.hold(isNamed('Changes'), 'before');
  await today.react('To all', 'anchor');
  await expect(old.message('To all').getByRole('button', { name: /⚓ from .*Member/ })).toBeVisible();
  await member.act({ kind: 'setPresence', presence: 'dnd' });
  await expect(person).toContainText('Do not disturb');
});
