import { expect, test } from 'vitest';
import { findWorkNeeding } from '@/engine/queue/discard';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const member = await workspace.owner.invite('Member');
  const channelId = await workspace.owner.createChannel('bridge', true);
  const setMember = (isIn: boolean) =>
    workspace.owner.act({ kind: 'setMember', channelId, userId: member.id, member: isIn });
  await setMember(true);
  const device = await openDevice(workspace.server, member);
  await device.goOffline();

  const database = await device.database();
  const holdsName = async () => {
    const stores = await Promise.all([...database.objectStoreNames].map((name) => database.getAll(name)));
    return JSON.stringify(stores).includes('bridge');
  };
  return { ...workspace, member, channelId, setMember, device, holdsName, tab: device.tab };
}

test.each(['feed', 'snapshot'])(
  'G9: a private channel that the %s takes away keeps its name for as long as unsent work needs it',
  async (road) => {
    const { channelId, setMember, device, holdsName, tab } = await setUp();
    await tab.send(channelId, 'Too late');
    await setMember(false);
    if (road === 'snapshot') await tab.maintenance.resync();
    await device.goOnline();
    await tab.drained();
    await expect.poll(() => tab.channel(channelId)).toBeUndefined();
    expect(tab.view.get().options.formerChannels).toEqual({ [channelId]: 'bridge' });

    await tab.commands.discard(tab.outbox.items[0]!.entry);
    expect(await holdsName()).toBe(false);
  },
);

test('G9: with no unsent work, a private channel leaves no name behind', async () => {
  const { channelId, setMember, device, holdsName, tab } = await setUp();
  expect(await holdsName()).toBe(true);
  await setMember(false);
  await device.goOnline();
  await expect.poll(() => tab.channel(channelId)).toBeUndefined();
  expect(await holdsName()).toBe(false);
});

test.each(['createChannel', 'joinChannel', 'archiveChannel'])(
  'G4: a waiting %s is discarded together with the work that needs it, and nothing else',
  async (kind) => {
    const { server, owner, general } = await startWorkspace();
    let channelId = await owner.createChannel('deck');
    if (kind === 'joinChannel') await owner.leave(channelId);
    if (kind === 'archiveChannel') await owner.act({ kind, channelId, archived: true });
    const device = await openDevice(server, owner);
    const { tab } = device;
    await device.goOffline();
    if (kind === 'createChannel') channelId = await tab.commands.createChannel('galley');
    if (kind === 'joinChannel') await tab.commands.perform({ kind: 'joinChannel', channelId });
    if (kind === 'archiveChannel') await tab.commands.perform({ kind, channelId, archived: false });
    await tab.send(channelId, 'Reply', await tab.send(channelId, 'First'));
    await tab.send(general, 'Elsewhere');

    const entries = tab.outbox.items.map(({ entry }) => entry);
    const access = entries.find(({ action }) => action.kind === kind)!;
    const needing = findWorkNeeding(access, entries);
    expect(needing.map(({ action }) => action.text)).toEqual(['First', 'Reply']);
    await tab.commands.discard(access, needing);
    expect(tab.outbox.items.map(({ entry }) => entry.action.text)).toEqual(['Elsewhere']);
  },
);

test('a reaction to a message that was deleted meanwhile goes by itself', async () => {
  const { owner, general, device, tab } = await setUp();
  const id = await owner.send(general, 'Going');
  await device.goOnline();
  const message = await tab.message(general, 'Going');
  await device.goOffline();
  await tab.commands.react(message, '👍', true);
  await owner.delete(id);
  await device.goOnline();
  await tab.drained();
  expect(tab.outbox.items).toEqual([]);
});

test('a reaction and a deletion that were refused go by themselves once their message is deleted', async () => {
  const { owner, channelId, device, tab } = await setUp();
  const id = await owner.send(channelId, 'Going');
  await owner.act({ kind: 'archiveChannel', channelId, archived: true });
  await device.goOnline();
  const message = await tab.message(channelId, 'Going');
  await tab.commands.deleteMessage(message);
  await tab.commands.react(message, '👍', true);
  await expect.poll(() => tab.outbox.troubleCount).toBe(2);
  await owner.delete(id);
  await expect.poll(() => tab.outbox.items).toEqual([]);
});
