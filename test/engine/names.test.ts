import { expect, test } from 'vitest';
import { mentionablesOf } from '@/ui/writing/mentionables';
import { openDevice } from '../support/device';
import { startWorkspace } from '../support/server';

test('private channels of one name are told apart by who made them, for as long as they share it', async () => {
  const { server, owner } = await startWorkspace();
  const [mate, cook, otherCook] = [await owner.invite('Mate'), await owner.invite('Cook'), await owner.invite('Baker')];
  await otherCook.act({ kind: 'setName', name: 'Cook' });
  const ids: string[] = [];
  for (const maker of [mate, cook, otherCook]) {
    const channelId = await maker.createChannel('deck', true);
    await maker.act({ kind: 'setMember', channelId, userId: owner.id, member: true });
    ids.push(channelId);
  }
  const { tab } = await openDevice(server, owner);
  const names = () => ids.map((id) => tab.channel(id)?.name);
  await expect.poll(names).toEqual(['deck (Mate)', 'deck (Cook, 1)', 'deck (Cook, 2)']);

  for (const channelId of ids.slice(1)) await owner.act({ kind: 'leaveChannel', channelId });
  await expect.poll(names).toEqual(['deck', undefined, undefined]);
});

test('messages are redrawn when a name changes, and not for presence or an unread count', async () => {
  const { server, owner, general } = await startWorkspace();
  const mate = await owner.invite('Mate');
  const { tab } = await openDevice(server, owner);

  const seen = () => tab.view.get().people.get(mate.id);
  const before = mentionablesOf(tab);

  await mate.act({ kind: 'setPresence', presence: 'away' });
  await mate.send(general, 'Hello');
  await expect.poll(() => [seen()?.presence, tab.channel(general)?.unreadCount]).toEqual(['away', 1]);
  expect(mentionablesOf(tab)).toBe(before);

  await mate.act({ kind: 'setName', name: 'Master' });
  await expect.poll(() => seen()?.name).toBe('Master');
  expect(mentionablesOf(tab).people.follow('master')?.target).toEqual({ name: 'master', userIds: [mate.id] });
});
