import { expect, test } from 'vitest';
import { limits } from '@/domain/validation/limits';
import { readUser } from '@/server/people/people';
import { addCrowd } from '../support/crowd';
import { listenLean } from '../support/live';
import { through } from '../support/processes';
import { startWorkspace, TestServer } from '../support/server';

test('a watcher on one server follows a person on another, and a crowd that leaves as that stops', async () => {
  const { server: first, owner } = await startWorkspace();
  const second = await new TestServer(first.location).start();
  const member = through(second, await owner.invite('Member'));
  const watcher = await listenLean(first, owner);
  await addCrowd(second.running.services, (await readUser(second.db, owner.id)).workspace_id);
  await expect.poll(() => watcher.watch([member.id])).toBe(true);
  const state = () => watcher.stateOf(member.id);

  await listenLean(second, member);
  await member.act({ kind: 'setPresence', presence: 'away' });
  await expect.poll(state).toMatchObject({ connected: true, presence: 'away' });

  // With so many readers, a server gathers what it tells the others.
  const session = { id: '', workspaceId: (await readUser(second.db, owner.id)).workspace_id, userId: owner.id };
  for (let count = 0; count < limits.crowd; count++)
    await second.running.services.hub.subscribe(session, { isLean: true });
  const stoppedAt = (second.clockHeldAt = Date.now() + 1_000);
  await second.stop();
  await expect.poll(state).toMatchObject({ connected: false, lastSeenAt: stoppedAt });
  await second.start();
});
