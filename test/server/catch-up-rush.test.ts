import { expect, test } from 'vitest';
import { limits } from '@/domain/validation/limits';
import { readFeedPage } from '@/server/sync/feed/feed';
import { addCrowd } from '../support/crowd';
import { startWorkspace } from '../support/server';

test('G5: in a rush, a catch-up by the shared index brings just what one without it does', async () => {
  const { server, owner, general } = await startWorkspace();
  const { services } = server.running;
  const { db, catchUps, background } = services;
  const { id: workspaceId } = await db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  await addCrowd(services, workspaceId);
  const start = (await db.selectFrom('workspaces').select('seq').executeTakeFirstOrThrow()).seq;
  const member = await owner.invite('Member');
  const [closed, later] = [await owner.createChannel('closed', true), await owner.createChannel('later')];
  const ids = await owner.sendMany(general, 4);
  await owner.send(closed, 'Secret');
  await owner.send(later, 'Before joining');
  const read = (messageId: string) => owner.act({ kind: 'markRead', channelId: general, messageId, position: 0 });
  const { seq: middle } = await read(ids[0]!);
  await read(ids[1]!);

  server.clockHeldAt = Date.now();
  for (let count = 0; count < limits.crowd; count++) expect(catchUps.indexFor(workspaceId)).toBeUndefined();
  const index = catchUps.indexFor(workspaceId)!;
  await background.idle();
  // These move rows out of the stretch that the index has, and add one that it will get and one that it will not.
  await owner.edit(ids[0]!, 'Edited');
  await member.join(later);
  server.clockOffset += 1_000;
  catchUps.indexFor(workspaceId);
  await background.idle();
  expect(index.to).toBe((await member.changes()).head.seq);
  await owner.edit(ids[1]!, 'Edited too');

  const catchUp = async (after: number, options: { limit: number; levelAt?: number; index?: typeof index }) => {
    const page = await readFeedPage(db, { workspaceId, userId: member.id }, { after, ...options });
    expect(page.rows.length).toBeLessThanOrEqual(options.limit);
    return page.cursor < page.head.seq ? [...page.rows, ...(await catchUp(page.cursor, options))] : page.rows;
  };
  for (const after of [start, middle]) {
    for (const levelAt of [undefined, after]) {
      const usual = await catchUp(after, { limit: 100, levelAt });
      expect(usual).toContainEqual(expect.objectContaining({ text: 'Edited too' }));
      for (const limit of [1, 3, 100]) expect(await catchUp(after, { limit, levelAt, index })).toEqual(usual);
    }
  }
});
