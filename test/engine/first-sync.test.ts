import { expect, onTestFinished, test } from 'vitest';
import { Engine } from '@/engine/engine';
import { readRow } from '@/engine/store/rows';
import { storeRows } from '@/engine/sync/storing/store-rows';
import { connectDevice, openDevice } from '../support/device';
import { isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

test('a first sync brings the open channel ahead of the others, and sending does not wait for those', async () => {
  const { server, owner } = await startWorkspace();
  const ids: string[] = [];
  while (ids.length < 7) ids.push(await owner.createChannel(`sample-${ids.length}`));
  const open = ids[3]!;
  await owner.send(open, 'Earlier');
  const device = await connectDevice(server, owner);
  let requests = 0;
  const rest = device.link.hold((request) => isNamed('ChannelSnapshots')(request) && ++requests > 1, 'before');
  const tab = new Engine(device.ports());
  onTestFinished(() => tab.stop());
  await tab.start(({ channelsById }) => channelsById.get(open)?.id);
  const arrived = () => tab.view.get().channels.flatMap(({ id, hasHistory }) => (hasHistory ? id : []));

  await expect.poll(arrived).toEqual([open]);
  await rest.reached;
  await tab.commands.sendMessage(open, { text: 'Meanwhile', replyTo: null });
  await expect.poll(() => tab.view.get().channelsById.get(open)?.latest?.text).toBe('Meanwhile');
  expect(arrived()).toEqual([open]);

  rest.release();
  await expect.poll(arrived).toHaveLength(8);
});

test('of a long snapshot, every row is stored but one that the feed has overtaken', async () => {
  const { server, owner, general } = await startWorkspace();
  const { store } = (await openDevice(server, owner)).tab;
  const members = Array.from({ length: 450 }, (_, index) => {
    const userId = `sample-${index}`;
    const member = { id: `${general}:${userId}`, channelId: general, userId, active: true, readPosition: 0, seq: 1 };
    return { kind: 'member' as const, ...member };
  });
  const expected = members.with(300, { ...members[300]!, active: false, seq: 2 });
  await store.write((transaction) => storeRows(transaction, [expected[300]!], 'feed'));
  await store.write((transaction) => storeRows(transaction, members, 'pages'));

  const stored = await store.read((transaction) =>
    Promise.all(members.map(({ id }) => readRow(transaction, 'member', id))),
  );
  expect(stored).toEqual(expected);
});
