import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { tasksOf } from '@/domain/markup/tasks';
import { sendAction, type Api } from '../support/api';
import { startWorkspace } from '../support/server';

async function setUp() {
  const workspace = await startWorkspace();
  const member = await workspace.owner.invite('Member');
  const deck = await workspace.owner.createChannel('deck');
  await member.join(deck);
  return { ...workspace, member, deck };
}

test('ticks merge, travel without their message, and outlast an edit that leaves their items alone', async () => {
  const { owner, member, deck } = await setUp();
  const text = '- [ ] Fuel\n- [ ] Flares\n- [x] Radio';
  const [fuel, flares, radio] = tasksOf(text).map(({ key }) => key);
  const messageId = await owner.send(deck, text);
  const tick = (person: Api, item, done: boolean, seenSeq = 0) =>
    person.act({ kind: 'tick', channelId: deck, messageId, item, done, seenSeq });
  const message = async () => (await owner.rows('message'))[0];
  const { seq } = await message();

  const first = await tick(member, fuel, true);
  await tick(owner, fuel, true);
  await tick(owner, fuel, false);
  const { rows } = await owner.changes(seq);
  expect(rows).toMatchObject([{ kind: 'tick', item: fuel, done: true, userId: member.id, seq: first.seq }]);
  expect(await message()).toMatchObject({ seq, ticks: { [fuel!]: { done: true, userId: member.id, seq: first.seq } } });
  await tick(owner, fuel, false, first.seq);
  await tick(member, flares, true);
  await tick(member, flares, false);
  await tick(member, radio, false);
  expect(Object.values((await message()).ticks).map(({ done }) => done)).toEqual([false, false, false]);
  const query = `{ channelSnapshots(from: { accountId: "${owner.id}" }, channelIds: ["${deck}"]) { channels { rows } } }`;
  expect((await owner.call(query)).channels[0].rows.map(({ kind }) => kind)).not.toContain('tick');

  await owner.edit(messageId, '- [ ] Water\n- [x] Radio\n- [x] Fuel');
  expect(Object.keys((await message()).ticks)).toEqual([radio]);
  expect(await owner.rows('tick')).toMatchObject([{ item: radio }]);
  expect((await tick(member, flares, true)).error.message).toContain('reworded or removed');
  await owner.delete(messageId);
  expect([(await message()).ticks, await owner.rows('tick')]).toEqual([undefined, []]);
});

test('a revision marks its document’s pin while it comes, takes it and a number once it is whole, and the latest of several wins', async () => {
  const { owner, member, deck } = await setUp();
  const first = await owner.send(deck, 'Manual', { attachmentIds: [await owner.upload(Buffer.from('one'))] });
  const revise = async (fields = {}) => {
    const fileId = await member.upload(Buffer.from('next'));
    const attachments = [{ id: fileId, name: 'sample.bin', type: '', size: 4, image: null }];
    const send = { ...sendAction(deck, 'Revised'), revisionOf: first, attachments, filesFollow: true, ...fields };
    const { error } = await member.act(send);
    return { error, channelId: deck, messageId: send.messageId, fileId };
  };
  const pins = async () => (await owner.rows('pin')).map(({ messageId, pinnedBy }) => [messageId, pinnedBy]);
  expect((await revise()).error.message).toContain('Only a pinned document');
  await owner.act({ kind: 'pinMessage', channelId: deck, messageId: first, position: 1, pinned: true });
  expect((await revise({ attachments: [] })).error.message).toContain('at least one file');

  const [second, third, cancelled] = [await revise(), await revise(), await revise()];
  const coming = async () => (await owner.rows('pin'))[0].nextRevision?.messageId;
  expect(await coming()).toBe(cancelled.messageId);
  await member.act({ kind: 'cancelFile', ...cancelled });
  expect(await coming()).toBe(third.messageId);
  for (const pinned of [false, true])
    await owner.act({ kind: 'pinMessage', channelId: deck, messageId: first, position: 1, pinned });
  expect(await coming()).toBe(third.messageId);
  expect(await pins()).toEqual([[first, owner.id]]);
  for (const revision of [third, second]) {
    await member.act({ kind: 'deliverFile', ...revision });
    expect(await coming()).toBeUndefined();
  }
  expect(await pins()).toEqual([[third.messageId, owner.id]]);
  const fifth = await revise({ filesFollow: undefined });
  expect(await pins()).toEqual([[fifth.messageId, owner.id]]);
  const messages = (await owner.rows('message')).sort((one, other) => one.position - other.position);
  expect(messages.map(({ revision, replacedBy }) => [revision?.number, replacedBy?.position])).toEqual([
    [undefined, 3],
    [undefined, 3],
    [2, 5],
    [undefined, undefined],
    [3, undefined],
  ]);
  const deleted = await revise();
  expect(await coming()).toBe(deleted.messageId);
  await member.delete(deleted.messageId);
  expect(await coming()).toBeUndefined();
});

test('G9: whoever pinned a document hears who holds it, while any of their signed-in devices does', async () => {
  const { owner, member, deck } = await setUp();
  const messageId = await owner.send(deck, 'Manual', { attachmentIds: [await owner.upload(Buffer.from('one'))] });
  const pin = (pinned: boolean) => owner.act({ kind: 'pinMessage', channelId: deck, messageId, position: 1, pinned });
  const [phone, tablet] = [member, await member.again()].map((api) => {
    const deviceId = randomUUID();
    return { api, say: (held = true) => api.act({ kind: 'markHeld', channelId: deck, messageId, deviceId, held }) };
  });
  const holdersAfter = async (...steps: (() => Promise<unknown>)[]) => {
    for (const step of steps) await step();
    return (await owner.rows('holder')).map(({ userId }) => userId);
  };
  const held = [member.id];
  expect(await holdersAfter(phone.say, () => pin(true))).toEqual([]);
  expect(await holdersAfter(phone.say, tablet.say, () => phone.say(false))).toEqual(held);
  expect(await member.rows('holder')).toEqual([]);
  expect(await holdersAfter(() => tablet.api.call('mutation { signOut }'))).toEqual([]);
  expect(await holdersAfter(phone.say, () => owner.leave(deck))).toEqual([]);
  expect(await holdersAfter(() => owner.join(deck))).toEqual(held);
  expect(await holdersAfter(() => pin(false))).toEqual([]);
  await pin(true);
  expect(await holdersAfter(phone.say)).toEqual(held);
  expect(await holdersAfter(() => member.leave(deck))).toEqual([]);
});
