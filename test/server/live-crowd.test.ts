import { randomUUID } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import type { LiveEvent } from '@/domain/protocol/row-sets';
import { limits } from '@/domain/validation/limits';
import { findSession, noteUse, startSession } from '@/server/accounts/sessions';
import { addCrowd } from '../support/crowd';
import { startWorkspace } from '../support/server';

/** A crowd subscribed in `general`, and a member who is also in `side`. What the server puts off waits for the test. */
async function startCrowd() {
  const { server, owner, general } = await startWorkspace();
  const { services } = server.running;
  const { background, hub } = services;
  const member = await owner.invite('Member');
  const side = await owner.createChannel('side');
  await member.join(side);
  const session = (await findSession(services, owner.cookie.split('=')[1]!))!;
  const crowdIds = await addCrowd(services, session.workspaceId);

  const putOff: (() => Promise<unknown>)[] = [];
  background.after = (_, work) => void putOff.push(work);
  const passTime = async () => {
    await background.idle();
    for (const work of putOff.splice(0)) await work();
    await background.idle();
  };

  const subscribe = async (userId: string, { isLean = true } = {}) => {
    const events: LiveEvent[] = [];
    (await hub.subscribe({ ...session, userId }, { isLean })).pipeTo((event) => events.push(event));
    let [asked, cursor] = [1, events[0]!.feed!.cursor];
    /** What has come since it was last asked, a list for each page. Fails on any gap or step back. */
    const takePages = async () => {
      const pages = events.slice(asked).flatMap(({ feed }) => feed ?? []);
      asked = events.length;
      for (const page of pages) {
        const sequence = [page.previous, ...page.rows.map(({ seq }) => seq), page.cursor];
        expect([page.previous, sequence]).toEqual([cursor, sequence.toSorted((one, other) => one - other)]);
        cursor = page.cursor;
      }
      return pages.map(({ rows }) => rows.map((row) => (row.kind === 'message' ? row.text : row.kind)));
    };
    return { events, takePages, hears: () => background.idle().then(takePages) };
  };
  const crowd = [];
  for (const id of crowdIds) crowd.push(await subscribe(id));
  return { server, services, session, owner, member, general, side, crowd, crowdIds, subscribe, passTime };
}

const react = (person, channelId: string, messageId: string, emoji: string) =>
  person.act({ kind: 'react', channelId, messageId, emoji, on: true, deviceId: randomUUID(), seenSeq: 0 });

test('G5: what a crowd can wait for is gathered, and neither a message nor a beat takes a cursor past it', async () => {
  const { services, owner, member, general, side, crowd, subscribe, passTime } = await startCrowd();
  const [lean, older] = [await subscribe(member.id), await subscribe(member.id, { isLean: false })];
  const all = () => Promise.all([crowd[0], lean, older].map(({ hears }) => hears()));
  const id = await owner.send(general, 'One');
  expect(await all()).toEqual([[['One']], [['One']], [['One']]]);

  await react(owner, general, id, '👍');
  await react(owner, general, id, '🎉');
  expect(await crowd[0].hears()).toEqual([]);
  await passTime();
  expect(await all()).toEqual([[['reactions']], [['reactions']], [['One']]]);
  expect(lean.events.findLast(({ feed }) => feed).feed.rows[0].changes).toMatchObject(
    ['👍', '🎉'].map((emoji) => ({ emoji, added: [owner.id] })),
  );

  await react(owner, general, id, '👀');
  await owner.send(side, 'Aside');
  expect(await all()).toEqual([[], [['reactions', 'Aside']], [['One', 'Aside']]]);
  // The server beats when it is back in touch with its siblings.
  services.siblings.emit('back');
  expect(await all()).toEqual([[['reactions'], []], [[]], [[]]]);
  await passTime();
  expect(await all()).toEqual([[], [], []]);
});

test('a message to a few overtakes one to a crowd, and everyone still gets each once and in order', async () => {
  const { services, owner, member, general, side, crowd, subscribe } = await startCrowd();
  const late = await subscribe(member.id);
  const { background } = services;
  const pause = background.pause;
  let goOn = () => {};
  // Holds the round after the part in which the first of the crowd is served.
  const push = vi.spyOn(crowd[0].events, 'push').mockImplementationOnce((event) => {
    vi.spyOn(background, 'pause')
      .mockImplementation(pause)
      .mockReturnValueOnce(new Promise((done) => (goOn = done)));
    push.mockRestore();
    return crowd[0].events.push(event);
  });

  await owner.send(general, 'One');
  await owner.send(side, 'Aside');
  await expect.poll(() => late.events.length).toBe(2);
  await owner.send(general, 'Two');
  expect([await late.takePages(), await crowd.at(-1).takePages()]).toEqual([[['One', 'Aside']], []]);
  goOn();
  expect(await late.hears()).toEqual([['Two']]);
  for (const { hears } of crowd) expect((await hears()).flat()).toEqual(['One', 'Two']);
});

test('among a crowd a read mark waits for a ride, and whoever leaves meanwhile or while connecting hears no more', async () => {
  const { services, owner, member, side, subscribe, passTime } = await startCrowd();
  const reader = await subscribe(member.id);
  const sendAndRead = async (text: string) => {
    const messageId = await member.send(side, text);
    await reader.hears();
    await owner.act({ kind: 'markRead', channelId: side, messageId, position: 0 });
    expect(await reader.hears()).toEqual([]);
  };
  await sendAndRead('One');
  await owner.send(side, 'Two');
  expect(await reader.hears()).toEqual([['member', 'Two']]);
  await sendAndRead('Three');
  await passTime();
  expect(await reader.hears()).toEqual([['member']]);

  await sendAndRead('Four');
  // The member leaves just after the channels of a second subscription have been read.
  const transaction = services.db.transaction().setIsolationLevel('repeatable read');
  const execute = async (read) => {
    const start = await transaction.execute(read);
    await member.leave(side);
    await services.background.idle();
    return start;
  };
  vi.spyOn(services.db, 'transaction').mockReturnValueOnce({ setIsolationLevel: () => ({ execute }) });
  const connecting = await subscribe(member.id);
  await owner.send(side, 'Secret');
  await passTime();
  expect([await reader.hears(), await connecting.hears()]).toEqual([[['membership']], []]);
});

test('a crowd hears of one typist at a time, and a small channel of each', async () => {
  const { services, session, member, general, side, crowdIds, subscribe, passTime } = await startCrowd();
  const { events } = await subscribe(member.id);
  const type = (channelId: string, ...typists: number[]) => {
    for (const index of typists) services.hub.signalTyping({ ...session, userId: crowdIds[index]! }, channelId);
    return passTime();
  };
  await type(general, 0, 1);
  await type(general, 2);
  await type(side, 3, 4);
  expect(events.flatMap(({ typing }) => (typing ? crowdIds.indexOf(typing.userId) : []))).toEqual([0, 2, 3, 4]);
});

test('the uses of a crowd’s sign-ins are written together', async () => {
  const { server, services, session, passTime } = await startCrowd();
  const token = await startSession(services, session, { kind: 'device' });
  const hasBeenUsed = async () => (await findSession(services, token))!.usedAt > Date.now();
  server.clockOffset = DAY;
  for (let use = 0; use < limits.crowd; use++) await noteUse(services, { ...session });
  await noteUse(services, (await findSession(services, token))!);
  expect(await hasBeenUsed()).toBe(false);
  await passTime();
  expect(await hasBeenUsed()).toBe(true);
});

test('the answers to an order reach its author together, and each who answers at once', async () => {
  const { owner, member, general, subscribe, passTime } = await startCrowd();
  const people = [member, await owner.invite('Other')];
  const messageId = await owner.send(general, 'Muster', { needsAcknowledgement: true });
  await passTime();
  const [author, asked] = [await subscribe(owner.id), await subscribe(member.id)];
  for (const person of people) await person.act({ kind: 'acknowledge', channelId: general, messageId, wording: 1 });
  expect([await author.hears(), await asked.hears()]).toEqual([[], [['order']]]);
  await passTime();
  expect(await author.hears()).toEqual([['answer', 'answer']]);
});
