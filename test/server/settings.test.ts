import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('settings come with their defaults, nested, and keep keys from a newer release', async () => {
  const { owner } = await startWorkspace();
  await owner.setSetting('theme.customColors.accent', '#112233');
  await owner.setSetting('later.feature', [1, 2]);
  await owner.setSetting('constructor.prototype.polluted', true);
  await owner.setSetting('chat.enterToSend', false);
  expect(await owner.settings()).toMatchObject({
    theme: { colorScheme: 'system', customColors: { accent: '#112233', sidebar: null } },
    notifications: { enabled: true, quietHoursStart: '22:00' },
    chat: { enterToSend: false },
    sync: { onConflict: 'ask' },
    later: { feature: [1, 2] },
  });
  expect({}).not.toHaveProperty('polluted');
});

test.each([
  ['theme.fontSize', 'huge'],
  ['theme.customColors.accent', 'red; background: url(x)'],
  ['later.blob', 'x'.repeat(3000)],
  ['__proto__', 1],
])('%s refuses a bad value', async (key, value) => {
  const { owner } = await startWorkspace();
  expect(await owner.setSetting(key, value)).toMatchObject({ outcome: 'REFUSED', error: { code: 'BAD_USER_INPUT' } });
});

test('hiding read marks retracts them, and later ones leave no trace for others', async () => {
  const { owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const ids = await owner.sendMany(general, 2);
  const read = (messageId: string) => member.act({ kind: 'markRead', channelId: general, messageId, position: 0 });
  const shown = async () => (await owner.changes()).rows.find((row) => row.userId === member.id).readPosition;

  await read(ids[0]);
  expect(await shown()).toBe(1);
  await member.setSetting('privacy.showReadReceipts', false);
  expect(await shown()).toBeNull();

  const { cursor } = await owner.changes();
  await read(ids[1]);
  expect((await owner.changes(cursor)).rows).toEqual([]);
  expect((await member.channels())[0].unreadCount).toBe(0);
});

test('hidden presence, typing and last seen never leave the server', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const { tab: watcher } = await openDevice(server, owner);
  const device = await openDevice(server, member);
  const { connected, typing } = watcher.sync.activity;
  const person = () => watcher.view.get().people.get(member.id);
  await device.restart();
  await expect.poll(() => person()?.lastSeenAt).toBeGreaterThan(0);
  await expect.poll(() => connected.get()?.has(member.id)).toBe(true);

  await member.setSetting('privacy.showOnlineStatus', false);
  await member.setSetting('privacy.showLastSeen', false);
  await expect.poll(person).toMatchObject({ presence: null, lastSeenAt: null });
  expect(connected.get()?.has(member.id)).toBe(false);

  const { cursor } = await owner.changes();
  await member.act({ kind: 'setPresence', presence: 'dnd' });
  const tab = await device.restart();
  await expect.poll(() => tab.sync.activity.isFlowing).toBe(true);
  await member.call(`mutation { signalTyping(from: { accountId: "${member.id}" }, channelId: "${general}") }`);
  expect((await owner.changes(cursor)).rows).toEqual([]);
  await owner.send(general, 'After all that');
  await watcher.message(general, 'After all that');
  expect([connected.get()?.has(member.id), typing.get()]).toEqual([false, []]);
});

test('G6: a picture that has not seen the current one is a conflict, unless it is the same or has no version', async () => {
  const { owner } = await startWorkspace();
  const dataUrl = (base64: string) => `data:image/png;base64,${base64}`;
  const unaware = () => ({ seen: {}, dot: { deviceId: randomUUID(), counter: 1 } });
  const set = (base64: string, revision?: object) =>
    owner.act({ kind: 'setPicture', dataUrl: dataUrl(base64), revision });

  expect([
    await set('AAAA', unaware()),
    await set('AAAA', unaware()),
    await set('BBBB', unaware()),
    await set('CCCC'),
    await set('BBBB', unaware()),
  ]).toMatchObject([
    { outcome: 'APPLIED' },
    { outcome: 'APPLIED' },
    { outcome: 'CONFLICT', conflict: { value: dataUrl('AAAA') } },
    { outcome: 'APPLIED' },
    { outcome: 'CONFLICT', conflict: { value: dataUrl('CCCC') } },
  ]);
});
