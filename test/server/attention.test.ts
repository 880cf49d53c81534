import { expect, test } from 'vitest';
import { MINUTE } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import { operation, type Api } from '../support/api';
import { startWorkspace } from '../support/server';

async function setUp(count: number) {
  const workspace = await startWorkspace();
  const { server, owner } = workspace;
  server.clockHeldAt = Date.now();
  const member = await owner.invite('Member');
  const deck = await owner.createChannel('deck');
  await member.join(deck);
  const ids = await owner.sendMany(deck, count);
  // The position is only the device's guess.
  const about = (index: number, kind: string, fields = {}) => ({
    kind,
    channelId: deck,
    messageId: ids[index],
    position: 99,
    ...fields,
  });
  return { ...workspace, member, deck, ids, about };
}

const attentionOf = async (person: Api) => (await person.rows('attention'))[0];

test('a channel has one mark as unread, and seen mentions until the read mark passes them', async () => {
  const { member, deck, ids, about } = await setUp(3);
  for (const [index, unread] of [
    [0, true],
    [1, true],
    [0, false],
  ])
    await member.act(about(index, 'markUnread', { unread }));
  for (const index of [1, 2, 2]) await member.act(about(index, 'markMentionSeen'));
  expect(await attentionOf(member)).toMatchObject({
    markedUnread: { messageId: ids[1], position: 2 },
    seenMentions: [2, 3],
  });
  await member.act(about(1, 'markRead'));
  await member.act(about(0, 'markMentionSeen'));
  await member.act(about(1, 'markUnread', { unread: false }));
  expect(await attentionOf(member)).toMatchObject({ markedUnread: null, seenMentions: [3] });
  await member.leave(deck);
  expect(await attentionOf(member)).toBeUndefined();
});

test('an author hears of others’ reactions until they have seen the latest, or none is left', async () => {
  const { owner, member, deck, ids, about } = await setUp(4);
  const react = (person: Api, index: number, emoji: string, verb = 'add') =>
    person.call(`mutation { ${verb}Reaction(messageId: "${ids[index]}", emoji: "${emoji}") { id } }`);
  const reacted = async () => (await attentionOf(owner))?.reacted ?? [];
  const positions = async () => (await reacted()).map(({ position }) => position);
  await react(owner, 1, '👍');
  expect(await reacted()).toEqual([]);
  await react(member, 0, '👍');
  const [{ at }] = await reacted();
  for (const index of [0, 1, 2]) await react(member, index, '✅');
  await owner.act(about(0, 'markReactionsSeen', { upTo: at }));
  await react(member, 0, '👍', 'remove');
  expect(await positions()).toEqual([1, 2, 3]);
  await owner.act(about(0, 'markReactionsSeen', { upTo: (await reacted())[0].at }));
  await react(member, 1, '✅', 'remove');
  await owner.delete(ids[2]);
  expect(await positions()).toEqual([]);
  await owner.leave(deck);
  await react(member, 3, '👍');
  expect(await positions()).toEqual([]);
});

test('pins are the channel’s, up to its limit, and end with their message', async () => {
  const { owner, member, deck, ids, about } = await setUp(limits.pinsPerChannel + 1);
  const pin = (index: number, pinned = true) => about(index, 'pinMessage', { pinned });
  const results = await member.apply(ids.map((_, index) => operation(pin(index))));
  expect(results.filter(({ error }) => error)).toMatchObject([
    { error: { message: expect.stringContaining('100 pinned') } },
  ]);
  await owner.delete(ids[0]);
  await owner.act(pin(1, false));
  await owner.act(pin(2));
  expect(await owner.act(pin(0))).toMatchObject({ error: { code: 'NOT_FOUND', field: null } });
  await owner.act(pin(100));
  const pins = await owner.rows('pin');
  expect([pins.length, pins[0], pins.at(-1)]).toMatchObject([
    99,
    { channelId: deck, messageId: ids[2], position: 3, pinnedBy: member.id },
    { position: 101, pinnedBy: owner.id },
  ]);
});

test('G9: saved messages are one’s own, up to a limit, hold no text, and can be removed after leaving', async () => {
  const { server, owner, member, deck, ids, about } = await setUp(2);
  const save = (index: number, saved = true) => member.act(about(index, 'saveMessage', { saved }));
  await save(0);
  const stored = await server.db
    .selectFrom('changes')
    .selectAll()
    .where('kind', '=', 'saved')
    .executeTakeFirstOrThrow();
  const copies = Array.from({ length: limits.savedPerPerson - 1 }, (_, index) => ({
    ...stored,
    seq: -1 - index,
    row_id: `copy-${index}`,
  }));
  await server.db.insertInto('changes').values(copies).execute();
  expect((await save(1)).error.message).toContain('at most 1,000');
  await member.leave(deck);
  const saved = await member.rows('saved');
  expect([saved, await owner.rows('saved')]).toMatchObject([[{ channelId: deck, messageId: ids[0], position: 1 }], []]);
  expect(JSON.stringify(saved)).not.toContain('Sample');
  await save(0, false);
  expect(await member.rows('saved')).toEqual([]);
});

test('a level and a favourite are kept with the membership, and an older app’s mute lets mentions through', async () => {
  const { member, deck } = await setUp(0);
  const after = async (kind: string, fields: object) => {
    await member.act({ kind, channelId: deck, ...fields });
    const { muted, silent, favourite } = (await member.rows('membership')).find(({ id }) => id === deck);
    return [muted, silent, favourite];
  };
  expect(await after('setNotificationLevel', { level: 'nothing' })).toEqual([true, true, undefined]);
  expect(await after('setFavourite', { favourite: true })).toEqual([true, true, true]);
  expect(await after('muteChannel', { muted: true })).toEqual([true, undefined, true]);
  expect(await after('setNotificationLevel', { level: 'everything' })).toEqual([false, undefined, true]);
});

test('others see a person’s job, time zone and last sync, even without a socket, unless those are hidden', async () => {
  const { server, owner, member } = await setUp(0);
  const card = async () => (await owner.rows('person')).find(({ id }) => id === member.id);
  const syncAfter = async (minutes: number) => {
    server.clockOffset = minutes * MINUTE;
    await member.changes();
    await server.running.services.background.idle();
    return (await card()).lastSeenAt;
  };
  const setZone = (timeZone: string) => member.act({ kind: 'setTimeZone', timeZone });
  await member.setSetting('profile.job', ' Bosun ');
  await setZone('Europe/Oslo');
  expect((await setZone('Mars/Olympus')).error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'timeZone' });
  expect(await card()).toMatchObject({ job: 'Bosun', timeZone: 'Europe/Oslo' });
  const times = [await syncAfter(2), await syncAfter(4), await syncAfter(8)];
  expect(times.map((time) => (time - server.clockHeldAt!) / MINUTE)).toEqual([2, 2, 8]);

  for (const key of ['privacy.showLastSeen', 'privacy.showLocalTime']) await member.setSetting(key, false);
  const hidden = await card();
  await setZone('Asia/Tokyo');
  await syncAfter(20);
  expect([hidden.timeZone, hidden.lastSeenAt, await card()]).toEqual([undefined, null, hidden]);
});
