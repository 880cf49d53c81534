import { expect, onTestFinished, test } from 'vitest';
import { Engine } from '@/engine/engine';
import { appendEntry } from '@/engine/outbox/table';
import { searchResultsOf } from '@/engine/search/results';
import { openDevice } from '../support/device';
import { isNamed, sends } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

test('G7: once an engine has started, the first channel opens with its messages and no further wait', async () => {
  const { server, owner, general } = await startWorkspace();
  await owner.send(general, 'Stored');
  const device = await openDevice(server, owner);
  await device.tab.message(general, 'Stored');
  await device.goOffline();

  const engine = new Engine(device.ports());
  onTestFinished(() => engine.stop());
  await engine.start(() => general);
  const timeline = engine.messages.createTimeline(general, 'end');
  timeline.open();
  expect(timeline.state.get()?.messages.map(({ text }) => text)).toEqual(['Stored']);
});

test('a waiting message stays the same object until something about it changes', async () => {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  const { tab } = device;
  await device.goOffline();
  for (const text of ['Dropped', 'Kept']) await tab.send(general, text);
  const kept = await tab.message(general, 'Kept');

  await tab.send(general, 'Later');
  await tab.commands.deleteMessage(await tab.message(general, 'Dropped'));
  expect(tab.shown(general)[0]).toBe(kept);

  await tab.commands.react(kept, '👍', true);
  expect(tab.shown(general)[0]!.reactions).toEqual([{ emoji: '👍', userIds: [owner.id] }]);
  await tab.edit(general, 'Kept', 'Changed');
  expect(tab.texts(general)).toEqual(['Changed', 'Later']);
});

test('a channel stays the same object until something about it changes', async () => {
  const { server, owner, general } = await startWorkspace();
  const deck = await owner.createChannel('deck');
  const device = await openDevice(server, owner);
  const { tab } = device;
  const channel = (id) => tab.view.get().channels.find((each) => each.id === id);
  await expect.poll(() => [channel(general)?.hasHistory, channel(deck)?.hasHistory]).toEqual([true, true]);
  const before = channel(general);

  await owner.send(deck, 'Elsewhere');
  await expect.poll(() => channel(deck).latest?.text).toBe('Elsewhere');
  expect(channel(general)).toBe(before);
  await owner.invite('Member');
  await expect.poll(() => channel(general).members.length).toBe(2);

  await device.goOffline();
  const { channels } = tab.view.get();
  await tab.commands.setSetting('theme.fontSize', 'large');
  expect(tab.view.get().channels).toBe(channels);
});

test('G10: a message whose write was repeated after it went out shows once while it is offered again', async () => {
  const { server, owner, general } = await startWorkspace();
  const device = await openDevice(server, owner);
  const { tab } = device;
  await device.goOffline();
  await tab.send(general, 'Once');
  const { action } = tab.outbox.items[0]!.entry;
  const restore = await server.backUp();
  await device.goOnline();
  await tab.drained();
  await tab.message(general, 'Once');
  await tab.store.write((transaction) => appendEntry(transaction, action));
  await tab.drained();

  await device.goOffline();
  await restore();
  device.link.restore();
  const offer = device.link.hold(sends('Once'), 'before');
  const snapshot = device.link.hold(isNamed('Snapshot'), 'before');
  tab.sync.recheck();
  await expect.poll(() => tab.outbox.items.length).toBe(2);
  expect(tab.shown(general)).toMatchObject([{ position: 1, status: expect.stringMatching(/^(pending|sending)$/) }]);
  snapshot.release();
  await expect.poll(() => tab.shown(general).map(({ position }) => position)).toEqual([null]);
  expect(searchResultsOf(tab.view.get(), { terms: ['once'] }, [])).toHaveLength(1);
  offer.release();
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['Once']);
});
