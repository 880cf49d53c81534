import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '@/domain/primitives/time';
import { syncInBackground } from '@/engine/sync/background';
import { operation } from '../support/api';
import { openDevice } from '../support/device';
import { isBatch, isNamed } from '../support/fault-proxy';
import { startWorkspace } from '../support/server';

const ORIGINAL = 'Meet up at noon by the gate';

async function setUp() {
  const workspace = await startWorkspace();
  const id = await workspace.owner.send(workspace.general, ORIGINAL);
  const device = await openDevice(workspace.server, workspace.owner, 'Phone');
  await device.tab.message(workspace.general, ORIGINAL);
  await device.goOffline();
  return { ...workspace, id, device, tab: device.tab };
}

const recoverable = (tab) =>
  [...tab.view.get().recoverable.values()].map(({ content }) => content.text ?? content.value);

test('G6: three devices converge on all their edits, settings and reactions, with no question', async () => {
  const { server, owner, general, device } = await setUp();
  const devices = [device, await openDevice(server, owner), await openDevice(server, owner)];
  const edits = ['Gather up at noon by the gate', 'Meet up at six by the gate', 'Meet up at noon by the pier'];
  const settings = [
    ['theme.customColors.accent', '#112233'],
    ['theme.customColors.sidebar', '#445566'],
    ['theme.fontSize', 'large'],
  ] as const;
  for (const [index, each] of devices.entries()) {
    await each.goOffline();
    await each.tab.edit(general, ORIGINAL, edits[index]!);
    await each.tab.commands.setSetting(...settings[index]!);
    await each.tab.commands.setSetting('theme.colorScheme', 'dark');
    await each.tab.commands.react(each.tab.shown(general)[0]!, '👍', true);
  }
  await Promise.all(devices.map((each) => each.goOnline()));

  for (const { tab } of devices) await tab.drained();
  for (const { tab } of devices) {
    await expect
      .poll(() => tab.shown(general))
      .toMatchObject([{ text: 'Gather up at six by the pier', reactions: [{ userIds: [owner.id] }] }]);
    await expect
      .poll(() => tab.view.get().settings)
      .toMatchObject({ ...Object.fromEntries(settings), 'theme.colorScheme': 'dark' });
    expect(tab.outbox.items).toEqual([]);
  }
});

test('G6: a chain of edits and settings behind a lost answer does not conflict with itself', async () => {
  const { owner, general, device, tab } = await setUp();
  await tab.edit(general, ORIGINAL, 'Meet up at one');
  await tab.commands.setSetting('theme.fontSize', 'small');
  device.link.restore();
  device.link.blockSockets();
  const answer = device.link.hold(isBatch, 'after');
  await tab.sync.syncNow();
  await answer.reached;
  await device.goOffline();

  await tab.edit(general, 'Meet up at one', 'Meet up at two');
  await tab.commands.setSetting('theme.fontSize', 'large');
  await device.goOnline();
  await tab.drained();
  expect([await owner.texts(general), (await owner.settings()).theme.fontSize, tab.outbox.items]).toEqual([
    ['Meet up at two'],
    'large',
    [],
  ]);
});

test('G6: an edit does not overwrite one that the waiting edit before it hid from view', async () => {
  const { owner, general, id, device, tab } = await setUp();
  const { link } = device;
  await tab.edit(general, ORIGINAL, 'Meet up at six by the gate');
  link.restore();
  link.blockSockets();
  link.hold(isNamed('Changes'), 'before');
  const answer = link.hold(isBatch, 'after');
  tab.sync.recheck();
  await answer.reached;
  await device.goOffline();
  await owner.edit(id, 'Meet up at six by the pier');

  const { seq } = tab.shown(general)[0]!;
  link.restore();
  const repeat = link.hold(isBatch, 'before');
  tab.sync.recheck();
  await expect.poll(() => tab.shown(general)[0]!.seq).toBeGreaterThan(seq);
  await tab.edit(general, 'Meet up at six by the gate', 'Gather up at six by the gate');
  repeat.release();
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['Gather up at six by the pier']);
});

test('G6: two tabs that edit from the same text are merged, not overwritten', async () => {
  const { owner, general, device, tab } = await setUp();
  const [message] = tab.shown(general);
  const base = { value: ORIGINAL, version: message!.version };
  await tab.commands.editMessage(message!, 'Meet up at six by the gate', base);
  await (await device.openTab()).commands.editMessage(message!, 'Meet up at noon by the pier', base);
  await device.goOnline();
  await tab.drained();
  expect(await owner.texts(general)).toEqual(['Meet up at six by the pier']);
});

test('G6: a conflict found in the background is there at the next start, blocks nothing, and takes later edits in', async () => {
  const { owner, general, id, device, tab } = await setUp();
  await tab.edit(general, ORIGINAL, 'Meet up at six by the gate');
  await tab.send(general, 'Unrelated');
  await owner.edit(id, 'Meet up at ten by the gate');
  tab.stop();
  device.link.restore();
  expect(await syncInBackground(device.ports(), { pull: true })).toBe(true);
  expect(await owner.texts(general)).toEqual(['Meet up at ten by the gate', 'Unrelated']);

  const reopened = await device.restart();
  await reopened.edit(general, 'Meet up at six by the gate', 'Meet up at seven by the gate');
  expect(reopened.outbox.conflicts).toMatchObject([
    { action: { text: 'Meet up at seven by the gate' }, conflict: { value: 'Meet up at ten by the gate' } },
  ]);
});

test('G6: if the other side changes again before the answer lands, it is merged again', async () => {
  const { owner, general, id, device, tab } = await setUp();
  await tab.edit(general, ORIGINAL, 'Meet up at six by the gate');
  await owner.edit(id, 'Meet up at ten by the gate');
  await device.goOnline();
  await expect.poll(() => tab.outbox.conflicts).toHaveLength(1);

  const answerAfterUnseenEdit = async (text: string) => {
    await device.goOffline();
    await owner.edit(id, text);
    await tab.commands.resolveConflict(tab.outbox.conflicts[0]!, 'Meet up at six by the gate');
    await device.goOnline();
  };
  await answerAfterUnseenEdit('Meet up at nine by the gate');
  await expect.poll(() => tab.outbox.conflicts[0]?.conflict.value).toBe('Meet up at nine by the gate');
  await answerAfterUnseenEdit('Meet up at nine by the pier');
  await expect.poll(() => owner.texts(general)).toEqual(['Meet up at six by the pier']);
});

test.each([
  ['local', 'older', 'Mine'],
  ['remote', 'newer', 'Theirs'],
  ['newest', 'older', 'Theirs'],
  ['newest', 'newer', 'Mine'],
])(
  'G6: the strategy %s, with this device’s edit the %s, keeps “%s” and the other can be recovered',
  async (strategy, age, winner) => {
    const { server, owner, general, id, device, tab } = await setUp();
    // A device clock that is far off must not decide it.
    device.clockOffset = age === 'older' ? 5 * HOUR : -5 * HOUR;
    await tab.commands.setSetting('sync.onConflict', strategy);
    await tab.edit(general, ORIGINAL, 'Mine');
    server.clockOffset = age === 'older' ? 0 : -MINUTE;
    await owner.edit(id, 'Theirs');
    server.clockOffset = 0;
    device.clockOffset += age === 'older' ? MINUTE : 0;

    await device.goOnline();
    await tab.drained();
    await expect.poll(() => tab.texts(general)).toEqual([winner]);
    expect([await owner.texts(general), recoverable(tab), tab.outbox.items]).toEqual([
      [winner],
      [winner === 'Mine' ? 'Theirs' : 'Mine'],
      [],
    ]);

    device.clockOffset += 8 * DAY;
    const later = await device.restart();
    await expect.poll(() => recoverable(later)).toEqual([]);
  },
);

test('G6: a delete beats an edit even when this device is set to win, and the text is kept', async () => {
  const { owner, general, id, device, tab } = await setUp();
  await tab.commands.setSetting('sync.onConflict', 'local');
  await tab.edit(general, ORIGINAL, 'Still here');
  await owner.delete(id);
  await device.goOnline();
  await tab.drained();
  expect([await owner.texts(general), recoverable(tab)]).toEqual([[], ['Still here']]);
});

test('G6: a reaction removed elsewhere is not brought back by a device that never saw that', async () => {
  const { server, owner, general, device, tab } = await setUp();
  await tab.commands.react(tab.shown(general)[0]!, '👍', true);
  const { tab: other } = await openDevice(server, owner);
  for (const on of [true, false]) {
    await other.commands.react(await other.message(general, ORIGINAL), '👍', on);
    await other.drained();
  }
  await device.goOnline();
  await tab.drained();
  expect((await owner.messages(general))[0].reactions).toEqual([]);
  await expect.poll(() => tab.shown(general)[0]!.reactions).toEqual([]);
});

test('settings wait for two seconds of quiet and go out together, and one changed back never does', async () => {
  const { general, device, tab } = await setUp();
  device.clockHeldAt = Date.now();
  await device.goOnline();
  await tab.commands.setSetting('theme.fontSize', 'large');
  device.clockOffset = 1500;
  await tab.commands.setSetting('theme.compactMode', true);
  for (const value of [false, true]) await tab.commands.setSetting('chat.spellCheck', value);

  const settingsSent = () =>
    device.link.requests
      .map(({ operations }) => operations.flatMap(({ action }) => action.key ?? []))
      .filter((keys) => keys.length > 0);
  device.clockOffset = 3000;
  await tab.send(general, 'Passes them');
  await expect.poll(() => tab.shown(general)[1]?.position).toBe(2);
  expect(settingsSent()).toEqual([]);
  device.clockOffset = 3600;
  await tab.drained();
  expect(settingsSent()).toEqual([['theme.fontSize', 'theme.compactMode']]);
});

const picture = (base64: string) => ({ kind: 'setPicture', dataUrl: `data:image/png;base64,${base64}` }) as const;
const named = (name: string) => ({ kind: 'setName', name }) as const;
const nameOf = async (owner) => (await owner.call('{ me { name } }')).name;
const pictureOf = async (owner) =>
  Buffer.from(await (await owner.request(`/pictures/${owner.id}`)).arrayBuffer()).toString('base64');
const remoteValues = (tab) => tab.outbox.conflicts.map(({ conflict }) => conflict.value);

/** This device says "six" and the server "ten". */
async function setUpClash() {
  const all = await setUp();
  await all.tab.edit(all.general, ORIGINAL, 'At six');
  await all.owner.edit(all.id, 'At ten');
  await all.device.goOnline();
  await expect.poll(() => remoteValues(all.tab)).toEqual(['At ten']);
  return all;
}

test('G6: an open conflict follows the other side, until both agree', async () => {
  const { owner, general, id, device, tab } = await setUp();
  const changeElsewhere = async (text: string, preset: string, name: string, base64: string) => {
    await owner.edit(id, text);
    await owner.setSetting('theme.preset', preset);
    for (const action of [named(name), picture(base64)]) await owner.act(action);
  };
  await tab.edit(general, ORIGINAL, 'At six');
  await tab.commands.setSetting('theme.preset', 'ember');
  for (const action of [named('Mine'), picture('AAAA')]) await tab.commands.perform(action);
  await changeElsewhere('At ten', 'harbor', 'First', 'BBBB');
  await device.goOnline();
  await expect.poll(() => remoteValues(tab)).toEqual(['At ten', 'harbor', 'First', picture('BBBB').dataUrl]);

  await changeElsewhere('At nine', 'heather', 'Second', 'CCCC');
  await expect.poll(() => remoteValues(tab)).toEqual(['At nine', 'heather', 'Second', picture('CCCC').dataUrl]);
  await changeElsewhere('At six', 'ember', 'Mine', 'AAAA');
  await expect.poll(() => tab.outbox.items).toEqual([]);
});

test('G6: a conflict whose answer was overtaken by the feed shows the newer value', async () => {
  const { owner, general, id, device, tab } = await setUp();
  await device.goOnline();
  const [message] = tab.shown(general);
  await owner.edit(id, 'At ten');
  const answer = device.link.hold(isBatch, 'after');
  await tab.commands.editMessage(message!, 'At six', { value: ORIGINAL, version: {} });
  await answer.reached;
  await owner.edit(id, 'At nine');
  await owner.send(general, 'Later');
  await tab.message(general, 'Later');
  answer.release();
  await expect.poll(() => remoteValues(tab)).toEqual(['At nine']);
});

test('G6: a value that was picked just as the other side moved on is the one that holds', async () => {
  const { owner, general, id, tab } = await setUpClash();
  const [shown] = tab.outbox.conflicts;
  await owner.edit(id, 'At nine');
  await owner.send(general, 'Later');
  await tab.message(general, 'Later');
  await tab.commands.resolveConflict(shown!, 'At ten');
  await tab.drained();
  expect([await owner.texts(general), recoverable(tab).sort()]).toEqual([
    ['At ten', 'Later'],
    ['At nine', 'At six'],
  ]);
});

test('G6: an open conflict learns that its message was deleted', async () => {
  const { owner, id, tab } = await setUpClash();
  await owner.delete(id);
  await expect.poll(() => tab.outbox.conflicts).toMatchObject([{ conflict: { deleted: true, value: '' } }]);
});

test('G6: editing a message to what the other side says ends the conflict', async () => {
  const { general, tab } = await setUpClash();
  await tab.edit(general, 'At six', 'At ten');
  expect(tab.outbox.items).toEqual([]);
});

test('G6: restoring a version that lost sets aside the one that it replaces', async () => {
  const { owner, general, id, tab } = await setUpClash();
  await tab.commands.resolveConflict(tab.outbox.conflicts[0]!, 'At ten');
  await owner.edit(id, 'At nine');
  await tab.message(general, 'At nine');
  await tab.commands.recover([...tab.view.get().recoverable.keys()][0]!);
  await tab.drained();
  expect([await owner.texts(general), recoverable(tab), tab.outbox.items]).toEqual([['At six'], ['At nine'], []]);
});

test('G6: the text of a deleted message is restored as a new one, once', async () => {
  const { owner, general, id, device, tab } = await setUp();
  await tab.commands.setSetting('sync.onConflict', 'remote');
  await tab.edit(general, ORIGINAL, 'Still here');
  await owner.delete(id);
  await device.goOnline();
  await tab.drained();
  const [itemId] = tab.view.get().recoverable.keys();
  await Promise.all([tab.commands.recover(itemId!), tab.commands.recover(itemId!)]);
  await tab.drained();
  expect([await owner.messages(general), recoverable(tab)]).toMatchObject([[{ text: 'Still here', position: 2 }], []]);
});

test('G6: a name and a picture changed on two devices are asked about, and the losers can be restored', async () => {
  const { server, owner, device, tab } = await setUp();
  for (const action of [named('Older'), picture('AAAA')]) await tab.commands.perform(action);
  const { tab: other } = await openDevice(server, owner, 'Desk');
  for (const action of [named('Newer'), picture('BBBB')]) await other.commands.perform(action);
  await other.drained();
  await device.goOnline();
  await tab.drained();
  expect([await nameOf(owner), await pictureOf(owner)]).toEqual(['Newer', 'BBBB']);

  const reopened = await device.restart();
  expect(reopened.outbox.conflicts).toMatchObject([{ conflict: { value: 'Newer', deviceName: 'Desk' } }, {}]);
  await reopened.commands.perform(named('Newest'));
  const [name, portrait] = reopened.outbox.conflicts;
  expect(name!.action).toMatchObject({ name: 'Newest' });
  await reopened.commands.resolveConflict(name!, 'Newest');
  await reopened.commands.resolveConflict(portrait!, picture('AAAA').dataUrl);
  await reopened.drained();
  expect([await nameOf(owner), await pictureOf(owner), reopened.outbox.items]).toEqual(['Newest', 'AAAA', []]);

  for (const itemId of [...reopened.view.get().recoverable.keys()]) await reopened.commands.recover(itemId);
  await reopened.drained();
  expect([await nameOf(owner), await pictureOf(owner), reopened.outbox.items]).toEqual(['Newer', 'BBBB', []]);
});

test('G6: a chain of names behind a lost answer does not conflict with itself', async () => {
  const { owner, device, tab } = await setUp();
  await tab.commands.perform(named('First'));
  device.link.restore();
  device.link.blockSockets();
  const answer = device.link.hold(isBatch, 'after');
  await tab.sync.syncNow();
  await answer.reached;
  await device.goOffline();
  await tab.commands.perform(named('Second'));
  await device.goOnline();
  await tab.drained();
  expect([await nameOf(owner), tab.outbox.items]).toEqual(['Second', []]);
});

test('G11: an older app is never handed a conflict about a name, and one that format 4 stored as a refusal is still asked', async () => {
  const { owner, device, tab } = await setUp();
  await tab.commands.perform(named('Mine'));
  expect(await owner.act(named('From an older app'))).toMatchObject({ outcome: 'APPLIED' });
  await device.goOnline();
  await expect.poll(() => remoteValues(tab)).toEqual(['From an older app']);

  const database = await device.database();
  const [stored] = await database.getAll('outbox');
  await database.put('outbox', { ...stored, state: 'refused' }, stored.order);
  expect((await device.restart()).outbox.conflicts).toHaveLength(1);
  expect(await owner.apply([operation(named('Mine'), { id: stored.id })])).toMatchObject([
    { error: { message: 'Your name was changed on another device.' }, conflict: null },
  ]);
  expect(JSON.stringify(await owner.settings())).not.toContain('From an older app');
});
