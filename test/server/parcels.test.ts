import { randomBytes, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { endOfId, snapshotMark } from '@/domain/parcels/contents';
import { headerOf, readEnvelope, writeEnvelope } from '@/domain/parcels/envelope';
import { DAY, HOUR, MINUTE } from '@/domain/primitives/time';
import { packOperations } from '@/domain/protocol/packed-batch';
import { limits } from '@/domain/validation/limits';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { backUp } from '@/server/transfer/backup';
import { restore } from '@/server/transfer/restore';
import { closingAfter, reachDatabase } from '@/server/db/open';
import { operation, sendAction } from '../support/api';
import { carry, newDeviceKey, postParcel, reclaim, registerKey, registerSealer, sealerFor } from '../support/parcels';
import { startWorkspace } from '../support/server';
import { temporaryFolder } from '../support/storage';

async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const author = await owner.invite('Author');
  const saying = (text: string, extra = {}) => operation(sendAction(general, text), extra);
  return { server, owner, general, author, saying, seal: await registerSealer(author) };
}

const outcomesOf = ({ results }) => results.map(({ outcome }) => outcome);
const textsOf = (rows) => rows.flatMap(({ kind, text }) => (kind === 'message' ? [text] : []));

test('G15: copies that come together, late and after the link each take effect once and in order', async () => {
  const { server, owner, general, author, saying, seal } = await setUp();
  const texts = Array.from({ length: limits.feedPageRows + 50 }, (_, index) => `Sample ${index}`);
  const operations = texts.map((text) => saying(text, { dependsOn: [] }));
  for (const { action } of operations) action.attachments = [];
  const early = await seal({ operations: operations.slice(0, 3) });
  const full = await seal({ operations: packOperations(operations) });

  await author.apply(operations.slice(0, 2));
  const answers = await Promise.all([carry(server, full), carry(server, full), carry(server, early)]);
  expect(answers.map(outcomesOf)).toEqual([texts, texts, texts.slice(0, 3)].map((all) => all.map(() => 'APPLIED')));
  const { news } = await carry(server, await seal({ pull: { cursor: 0, maxBytes: 400_000 } }));
  expect(textsOf(news.rows)).toEqual(texts);

  await owner.act({
    kind: 'setChannelRules',
    channelId: general,
    rules: { posting: true, everyone: false, urgent: false, trustedIds: [] },
  });
  const refused = await carry(server, await seal({ operations: [saying('Rights count on arrival')] }));
  expect(refused.results).toMatchObject([{ outcome: 'REFUSED', error: { code: 'FORBIDDEN' } }]);
});

test('G15: what is cut, altered, forged, too large or for elsewhere is refused clearly, and changes nothing', async () => {
  const { server, owner, author, saying, seal } = await setUp();
  const [workspace] = await owner.rows('workspace');
  const request = { operations: [saying('Never')] };
  const { bytes } = await seal(request);
  const { label, header, payload } = readEnvelope(bytes);
  const [own, other] = [await newDeviceKey(), await newDeviceKey()];
  await registerKey(owner, own.publicKey);
  const forged = sealerFor(owner.id, workspace, { ...own.signer, privateKey: other.signer.privateKey });
  const { head } = await owner.changes();

  const cases = [
    ['notAParcel', new Uint8Array()],
    ['parcelCut', bytes.subarray(0, -9)],
    [
      'parcelAltered',
      writeEnvelope(
        header,
        payload.map((byte, index) => (index === 200 ? ~byte : byte)),
      ),
    ],
    ['parcelAltered', writeEnvelope(headerOf({ ...label, madeAt: 1 }), payload)],
    ['parcelAltered', (await forged(request)).bytes],
    ['parcelAltered', (await seal(request, { accountId: owner.id })).bytes],
    ['parcelAltered', (await seal({ operations: Array(limits.parcelOperations + 1).fill(0) })).bytes],
    ['parcelOtherServer', (await seal(request, { workspaceId: randomUUID() })).bytes],
    ['parcelIsAnswer', writeEnvelope(headerOf({ ...label, kind: 'answer' }), payload)],
    ['parcelTooLarge', new Uint8Array(limits.parcelBytes + 1), 413],
  ];
  for (const [key, body, status = 400] of cases)
    await expect(carry(server, { bytes: body, answerKey: '' })).rejects.toMatchObject({
      status,
      key: `refusal.${key}`,
    });

  const lost = { ...request, origin: { commitId: head.commitId, answerCommitIds: ['lost'] } };
  expect(await carry(server, await seal(lost))).toMatchObject({
    label: { refusal: 'other' },
    refusal: { code: 'HISTORY_LOST' },
  });
  await expect(author.changes(0, lost.origin)).rejects.toMatchObject({ code: 'HISTORY_LOST' });
  expect((await carry(server, await seal({ ...request, pull: { cursor: -1 } }))).refusal.code).toBe('BAD_USER_INPUT');
  expect((await owner.changes()).head).toEqual(head);
});

test('G15: a key ends with its sign-in or its successor, and the answer says how', async () => {
  const { server, owner, general, author, saying, seal } = await setUp();
  const request = { operations: [saying('Never')] };
  const refusalOf = async (sealer) => {
    const { label, refusal } = await carry(server, await sealer(request));
    return [label.refusal, refusal?.code];
  };
  const { publicKey } = await newDeviceKey();
  expect(await registerKey(author, publicKey)).toBeCloseTo(Date.now(), -5);
  await registerKey(author, publicKey);
  await expect(registerKey(owner, publicKey)).rejects.toMatchObject({ code: 'CONFLICT' });
  await expect(registerKey(owner, `04${'1'.repeat(128)}`)).rejects.toMatchObject({ field: 'publicKey' });
  expect(await refusalOf(seal)).toEqual(['signed-out', 'UNAUTHENTICATED']);

  const stolen = await registerSealer(await author.again());
  await author.signOutOtherDevices();
  expect(await refusalOf(stolen)).toEqual(['revoked', 'ACCESS_REVOKED']);

  const leaving = await registerSealer(author);
  await carry(server, await leaving({ operations: [saying('Goodbye')], signOut: true }));
  await expect(author.changes()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await refusalOf(leaving)).toEqual(['signed-out', 'UNAUTHENTICATED']);

  await owner.call(`mutation { setActive(userId: "${author.id}", active: false) { id } }`);
  expect(await refusalOf(leaving)).toEqual(['revoked', 'ACCESS_REVOKED']);
  expect(await owner.texts(general)).toEqual(['Goodbye']);
});

test('G15: a carrier’s repeats hold up no other parcel, and keep no sign-in alive', async () => {
  const { server, author, general, saying, seal } = await setUp();
  const repeated = await seal({ operations: [saying('Once')] });
  const responses = [];
  for (let copy = 0; copy < 70; copy++) responses.push(await postParcel(server, repeated.bytes));
  expect(responses.filter(({ ok }) => ok)).toHaveLength(10);
  expect([responses.at(-1).status, responses.at(-1).headers.has('retry-after')]).toEqual([429, true]);
  expect(outcomesOf(await carry(server, await seal({ operations: [saying('Next')] })))).toEqual(['APPLIED']);
  await author.send(general, 'By link');

  const [old, newer] = [await seal(), await seal({}, { madeAt: Date.now() + 30 * DAY })];
  const refusalOn = async (day: number, parcel) => {
    server.clockOffset = day * DAY;
    return (await carry(server, parcel)).label.refusal;
  };
  expect([await refusalOn(80, newer), await refusalOn(119, old), await refusalOn(121, old)]).toEqual([
    undefined,
    undefined,
    'signed-out',
  ]);
});

test('a message is dated by its device’s clock and offset, between what that had seen and now', async () => {
  const { server, owner, general, saying, seal } = await setUp();
  const start = (server.clockHeldAt = Date.now());
  await owner.send(general, 'Seen');
  const { commitId } = (await owner.changes()).head;
  server.clockOffset = 3 * DAY;
  // The device's own clock says 1970.
  for (const madeAt of [start + DAY, start - 400 * DAY, start + 400 * DAY]) {
    const request = {
      origin: { commitId },
      sentAt: 5 * HOUR,
      operations: [saying('Carried', { writtenAt: 4 * HOUR })],
    };
    await carry(server, await seal(request, { madeAt }));
  }
  const times = (await owner.rows('message')).slice(1).map(({ writtenAt }) => writtenAt - start);
  expect(times).toEqual([DAY - HOUR, -HOUR, 3 * DAY - HOUR]);
});

test('G15: a late choice does not undo a newer one, and still overrides an older one', async () => {
  const { server, owner, general } = await setUp();
  const [seal, laptop] = [await registerSealer(owner), await owner.again()];
  const channelId = await owner.createChannel('sample');
  const userId = (await owner.invite('Other')).id;
  const [first, second] = await owner.sendMany(general, 2);
  const on = { channelId: general, messageId: first, position: 1 };
  const rules = { posting: false, everyone: false, urgent: false, trustedIds: [] };
  const choices = (yes: boolean) => [
    { kind: 'setPresence', presence: yes ? 'away' : 'dnd' },
    { kind: 'setTimeZone', timeZone: yes ? 'Europe/Oslo' : 'Africa/Cairo' },
    { kind: 'setFavourite', channelId, favourite: yes },
    yes
      ? { kind: 'muteChannel', channelId, muted: true }
      : { kind: 'setNotificationLevel', channelId, level: 'nothing' },
    { kind: 'markUnread', ...on, messageId: yes ? first : second, unread: true },
    { kind: 'saveMessage', ...on, saved: yes },
    { kind: 'followThread', ...on, following: yes },
    { kind: 'pinMessage', ...on, pinned: yes },
    { kind: 'resolveThread', ...on, resolved: yes },
    { kind: 'setMember', channelId, userId, member: yes },
    { kind: 'setChannelRules', channelId, rules: { ...rules, urgent: yes } },
    { kind: 'archiveChannel', channelId, archived: yes },
  ];
  await owner.send(general, 'Reply', { threadId: first });
  const open = await laptop.createChannel('open');
  const head = async () => (await owner.changes()).head.seq;
  const changesBy = async (action, writtenAt: number) => {
    const before = await head();
    expect(outcomesOf(await carry(server, await seal({ operations: [operation(action, { writtenAt })] })))).toEqual([
      'APPLIED',
    ]);
    return (await head()) > before;
  };

  const older = [...choices(true), { kind: 'joinChannel', channelId: open }];
  const newer = [...choices(false), { kind: 'leaveChannel', channelId: open }];
  await laptop.apply(newer.map((action) => operation(action, { writtenAt: Date.now() - HOUR })));
  for (const action of older) expect(await changesBy(action, Date.now() - 2 * HOUR), action.kind).toBe(false);
  for (const action of older) expect(await changesBy(action, Date.now() - MINUTE), action.kind).toBe(true);
  // One device's order counts for more than its clock.
  expect(await changesBy(newer[0], Date.now() - DAY)).toBe(true);
});

test('an answer keeps to its size, brings orders and a new conversation first, and counts what it left out', async () => {
  const { server, owner, general, author, saying, seal } = await setUp();
  const { cursor } = await author.changes();
  const held = (await author.rows('membership')).map(({ id, generation }) => snapshotMark(id, generation));
  for (let index = 0; index < 4; index++)
    await owner.apply(Array.from({ length: 50 }, () => saying(randomBytes(60).toString('base64'))));
  await owner.message([author.id], 'Direct');
  await owner.send(general, 'Order', { needsAcknowledgement: true });
  const conversation = conversationIdOf([owner.id, author.id]);
  const pulling = async (maxBytes: number, from = cursor) =>
    carry(server, await seal({ held, pull: { cursor: from, maxBytes } }));

  const { size, news, head } = await pulling(6_000);
  expect(size).toBeLessThanOrEqual(6_000);
  expect(size).toBeGreaterThan(4_000);
  expect(textsOf(news.rows).slice(0, 2)).toEqual(['Order', 'Direct']);
  expect(news.rows).toContainEqual(expect.objectContaining({ kind: 'membership', id: conversation }));
  expect(news.channels.map(({ channelId, rows }) => [channelId, textsOf(rows)])).toEqual([[conversation, ['Direct']]]);
  expect(news.leftOut).toEqual([[general, 202 - textsOf(news.rows).length]]);

  const rest = await pulling(200_000, news.cursor);
  expect(rest.news).toMatchObject({ cursor: head.seq, leftOut: [] });
  expect(new Set(textsOf([...news.rows, ...rest.news.rows])).size).toBe(202);
  expect((await pulling(100)).news).toMatchObject({
    cursor,
    rows: [],
    leftOut: [
      [general, 201],
      [conversation, 1],
    ],
  });

  const pull = { cursor, firstAfter: head.seq, maxBytes: 4_000 };
  const gaps = [[endOfId(general), 100, 101]];
  const writing = await carry(server, await seal({ held, gaps, pull, operations: [saying('Own')] }));
  const positions = writing.news.rows.flatMap(({ position }) => position ?? []);
  expect(positions.slice(0, 4)).toEqual([202, 100, 101, 1]);

  await server.db.updateTable('workspaces').set({ pruned_seq: head.seq }).execute();
  const tooOld = await carry(
    server,
    await seal({ operations: [saying('Still sent')], pull: { cursor, maxBytes: 9_000 } }),
  );
  expect([outcomesOf(tooOld), tooOld.news]).toEqual([['APPLIED'], undefined]);
});

test('G16: only its author can reclaim a parcel, which applies nothing and says whether a live sign-in signed it', async () => {
  const { owner, general, author, saying, seal } = await setUp();
  const operations = [saying('Waiting')];
  const parcel = await seal({ operations, kept: ['Refused'] });
  const [{ id: signInId }] = await author.call('{ devices { id } }');
  const again = await author.again();
  expect(await reclaim(again, parcel)).toEqual({ signInId, packedOperations: operations, kept: ['Refused'] });

  await expect(reclaim(owner, parcel)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  const { label, payload } = readEnvelope(parcel.bytes);
  const renamed = writeEnvelope(headerOf({ ...label, accountId: owner.id }), payload);
  await expect(reclaim(owner, { bytes: renamed })).rejects.toMatchObject({ key: 'refusal.parcelAltered' });
  await again.signOutOtherDevices();
  expect(await reclaim(again, parcel)).toMatchObject({ signInId: null, packedOperations: operations });
  expect(await owner.texts(general)).toEqual([]);
});

test('G15: a restore keeps the workspace’s key, even from a backup without it, and a parcel’s answer says to sign in', async () => {
  const { server, owner, general, saying, seal } = await setUp();
  const [{ parcelKey }] = await owner.rows('workspace');
  const [backup, progress] = [join(temporaryFolder(), 'backup'), () => {}];
  await backUp(server.location, backup, { progress });
  await closingAfter(reachDatabase({ dataDir: backup }), (db) => db.deleteFrom('parcel_keys').execute());
  await server.stop();
  await restore(server.location, backup, progress);
  await server.start();

  const answer = await carry(server, await seal({ operations: [saying('Waiting')] }));
  expect(answer).toMatchObject({ label: { refusal: 'signed-out' }, refusal: { key: 'refusal.parcelSignedOut' } });
  await owner.signIn(owner.email);
  expect([(await owner.rows('workspace'))[0].parcelKey, await owner.texts(general)]).toEqual([parcelKey, []]);
});

test('too many operations for one account, or deliveries from one address, are put off and change nothing', async () => {
  const { server, author, general, saying, seal } = await setUp();
  const { rateLimits } = server.running.services;
  const delivered = await seal({ operations: [saying('Delivered')] });
  await carry(server, delivered);
  await rateLimits.spendCarriedOperations(author.id, limits.operationsPerMinute - 1);
  await expect(carry(server, await seal({ operations: [saying('Later')] }))).rejects.toMatchObject({ status: 429 });
  expect(outcomesOf(await carry(server, delivered))).toEqual(['APPLIED']);
  await author.send(general, 'By link');

  await Promise.allSettled(Array.from({ length: 600 }, () => rateLimits.spendDelivery('127.0.0.1')));
  await expect(carry(server, delivered)).rejects.toMatchObject({ status: 429, code: 'RATE_LIMITED' });
  expect(await author.texts(general)).toEqual(['Delivered', 'By link']);
});
