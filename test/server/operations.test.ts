import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { DAY, HOUR } from '@/domain/primitives/time';
import { applyOperations } from '@/server/operations/apply-operations';
import { operation, sendAction } from '../support/api';
import { startWorkspace } from '../support/server';

const outcomes = (results) => results.map(({ outcome }) => outcome);

test('G2: a repeated batch changes nothing and gets the same results, across a restart', async () => {
  const { server, owner, general } = await startWorkspace();
  const deck = await owner.createChannel('deck');
  const batch = [
    operation(sendAction(general, 'Once')),
    operation({ kind: 'leaveChannel', channelId: deck }),
    operation(sendAction(deck, 'Too late')),
  ];
  const first = await owner.apply(batch);
  expect(outcomes(first)).toEqual(['APPLIED', 'APPLIED', 'REFUSED']);

  await owner.join(deck);
  await server.stop();
  await server.start();
  expect(await owner.apply(batch)).toEqual(first);
  expect([await owner.texts(general), await owner.texts(deck)]).toEqual([['Once'], []]);
});

test('G3: a passing failure is undone whole and unrecorded, and stalls only its lane', async () => {
  const { server, owner, general } = await startWorkspace();
  const deck = await owner.createChannel('deck');
  await sql`create unique index fault on messages (author_id) where text in ('One', 'Two')`.execute(server.db);
  const batch = [
    sendAction(general, 'One'),
    sendAction(general, 'Two'),
    sendAction(general, 'Three'),
    sendAction(deck, 'Other'),
  ].map((action) => operation(action));

  expect(outcomes(await owner.apply(batch))).toEqual(['APPLIED', 'RETRY', 'SKIPPED', 'APPLIED']);
  expect(JSON.stringify(await owner.changes())).not.toContain('Two');
  await sql`drop index fault`.execute(server.db);
  await owner.apply(batch);
  expect(await owner.messages(general)).toMatchObject(
    ['One', 'Two', 'Three'].map((text, index) => ({ text, position: index + 1 })),
  );
});

test('G4: a malformed operation is refused by itself, and holds back only what depends on it', async () => {
  const { owner, general } = await startWorkspace();
  const bad = operation(sendAction(general, ''));
  const results = await owner.apply([
    bad,
    operation({ kind: 'fly' }),
    operation(sendAction(general, 'Fine')),
    operation(sendAction(general, 'Reply'), { dependsOn: [bad.id] }),
  ]);
  expect(outcomes(results)).toEqual(['REFUSED', 'REFUSED', 'APPLIED', 'SKIPPED']);
  expect(results[0].error).toMatchObject({ code: 'BAD_USER_INPUT', field: 'text' });
});

test('packed operations are checked like any others, and follow them', async () => {
  const { owner, general } = await startWorkspace();
  const packed = (id, channelId, text) => [id, Date.now(), channelId, `message-${id}`, text];
  const results = await owner.apply([operation(sendAction(general, 'One'))], {
    packedOperations: [packed('a', null, 'Nowhere'), packed('b', general, 7), packed('c', null, 'Two\0')],
  });
  expect(results.map(({ error }) => error?.field)).toEqual([undefined, 'channelId', 'text', undefined]);
  for (const packedOperations of ['text', [[]], [null], Array(1001).fill(packed('d', general, 'Many'))])
    await expect(owner.apply([], { packedOperations })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  expect(await owner.texts(general)).toEqual(['One', 'Two']);
});

test('G2: a withdrawn send is gone whichever of the two arrives first', async () => {
  const { owner, general } = await startWorkspace();
  for (const isSendFirst of [true, false]) {
    const action = sendAction(general, 'Oops');
    const send = operation(action);
    const withdraw = operation({ kind: 'withdraw', operationId: send.id, messageId: action.messageId });
    for (const next of isSendFirst ? [send, withdraw] : [withdraw, send]) await owner.apply([next]);
    expect(await owner.texts(general)).toEqual([]);
  }
});

test('the time of writing is an age, so a wrong device clock cancels out', async () => {
  const { owner, general } = await startWorkspace();
  const sentAt = Date.now() + 2 * HOUR;
  await owner.apply(
    [
      operation(sendAction(general, 'Old'), { writtenAt: sentAt - 8 * DAY }),
      operation(sendAction(general, 'Future'), { writtenAt: sentAt + DAY }),
    ],
    { sentAt },
  );
  const messages = (await owner.changes()).rows.filter(({ kind }) => kind === 'message');
  expect(messages.map(({ arrivedAt, writtenAt }) => arrivedAt - writtenAt)).toEqual([8 * DAY, 0]);
});

test('G9, G10: nothing is applied for another account, or on a history the server does not know', async () => {
  const { owner, general } = await startWorkspace();
  const batch = [operation(sendAction(general, 'No'))];
  await expect(owner.apply(batch, { from: { accountId: 'another' } })).rejects.toMatchObject({
    code: 'UNAUTHENTICATED',
  });
  await expect(owner.apply(batch, { from: { commitId: 'unknown' } })).rejects.toMatchObject({ code: 'HISTORY_LOST' });
  expect(await owner.texts(general)).toEqual([]);
});

test('the feed pages in commit order and holds only the newest change of each row', async () => {
  const { owner, general } = await startWorkspace();
  const start = (await owner.changes()).cursor;
  const [first] = await owner.sendMany(general, 1200);
  await owner.edit(first, 'Edited');

  const page = await owner.changes(start);
  const rest = await owner.changes(page.cursor, { commitId: page.head.commitId });
  expect([page.rows.length, rest.rows.length, rest.cursor]).toEqual([1000, 200, rest.head.seq]);
  expect([page.rows[0].text, rest.rows.at(-1).text]).toEqual(['Sample 2', 'Edited']);
});

test('the feed and history give the same row for a message, whichever one thing it has besides its text', async () => {
  const { server, owner, general } = await startWorkspace();
  const awkward = 'A "quote", a \\, a \u0001 and 🛟';
  const extras = [
    { reply_to_id: owner.id, reply_to_position: 1 },
    { reactions: JSON.stringify([{ emoji: '🛟', userId: owner.id }]) },
    { attachments: JSON.stringify([{ id: owner.id, name: awkward }]) },
    { preview: JSON.stringify({ title: awkward }) },
    { version: JSON.stringify({ [owner.id]: 1 }) },
    { changed_at: Date.now() },
    { deleted: 1 },
    { content: JSON.stringify({ type: awkward, version: 1 }) },
  ];
  const ids = await owner.sendMany(general, extras.length + 1);
  for (const [index, columns] of extras.entries())
    await server.db.updateTable('messages').set(columns).where('id', '=', ids[index]).execute();

  const messagesIn = ({ rows }) => rows.filter(({ kind }) => kind === 'message');
  const history = await owner.call(
    'query($from: SyncOrigin!, $general: ID!) { history(from: $from, channelId: $general, page: 0) { rows } }',
    { from: { accountId: owner.id }, general },
  );
  expect(messagesIn(history)).toHaveLength(ids.length);
  expect(messagesIn(await owner.changes())).toEqual(
    messagesIn(history).map((row) => ({ ...row, operationId: expect.any(String) })),
  );
});

test('G5: pages of any size give messages and other changes in one order, each once', async () => {
  const { owner, general } = await startWorkspace();
  for (const name of ['deck', 'galley']) {
    await owner.sendMany(general, 3);
    await owner.send(await owner.createChannel(name), 'First');
  }
  const { rows: whole, head } = await owner.changes();
  expect(whole.map(({ seq }) => seq)).toEqual(whole.map(({ seq }) => seq).sort((one, other) => one - other));

  for (const limit of [1, 2, 5]) {
    const rows = [];
    for (let cursor = 0, pages = 0; cursor < head.seq && pages <= whole.length; pages++) {
      const page = await owner.call(
        `{ changes(from: { accountId: "${owner.id}" }, cursor: ${cursor}, limit: ${limit}) { cursor rows } }`,
      );
      rows.push(...page.rows);
      cursor = page.cursor;
    }
    expect(rows).toEqual(whole);
  }
});

test('G2: a repeated id changes nothing, whatever it carries and whatever goes with it', async () => {
  const { owner, general } = await startWorkspace();
  const say = (text, extra = {}) => operation(sendAction(general, text), extra);
  const [one, twice] = [say('One'), say('Three')];
  const [first] = await owner.apply([one]);
  const results = await owner.apply([say('Other', { id: one.id }), say('Two')]);
  await owner.apply([twice, say('Another', { id: twice.id })]);
  expect([results[0], await owner.texts(general)]).toEqual([first, ['One', 'Two', 'Three']]);
});

/** Returns a function that applies people's operations in one commit. Over HTTP, chance would decide which of them meet. */
async function sharingCommits(server) {
  const { id: workspaceId } = await server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  return async (...sends) => {
    // On a clock that stands still, no commit runs out of time.
    server.clockHeldAt = Date.now();
    const answers = await Promise.all(
      sends.map(([{ id: userId }, send]) =>
        applyOperations(
          server.running.services,
          { workspaceId, userId },
          { operations: [{ ...send, dependsOn: [], patient: false }], sentAt: Date.now() },
        ),
      ),
    );
    expect(new Set(answers.map(({ head }) => head.commitId)).size).toBe(1);
    return outcomes(answers.flatMap(({ results }) => results));
  };
}

test('G2: messages that several people send at once share a commit, and one refusal spoils no other', async () => {
  const { server, owner, general } = await startWorkspace();
  const member = await owner.invite('Member');
  const deck = await owner.createChannel('deck', true);
  const atOnce = await sharingCommits(server);
  const say = (channelId, text, extra = {}) => operation(sendAction(channelId, text), extra);

  const [one, refused] = [say(general, 'One'), say(deck, 'Refused')];
  expect(await atOnce([owner, one], [member, say(general, 'Two')], [owner, say(deck, 'Aside')])).toEqual(
    Array(3).fill('APPLIED'),
  );
  expect(await atOnce([owner, say(deck, 'Allowed')], [member, refused], [owner, one])).toEqual([
    'APPLIED',
    'REFUSED',
    'APPLIED',
  ]);
  // An operation's id belongs to the account that used it.
  await atOnce([member, say(general, 'Three', { id: one.id })], [owner, say(general, 'Four')]);
  await owner.send(general, 'Five');

  const written = [
    ['One', owner],
    ['Two', member],
    ['Three', member],
    ['Four', owner],
    ['Five', owner],
  ] as const;
  expect(await owner.messages(general)).toMatchObject(
    written.map(([text, { id }], index) => ({ text, author: { id }, position: index + 1 })),
  );
  expect(await owner.texts(deck)).toEqual(['Aside', 'Allowed']);
});

test('G9: marks that share a commit each have their effect, and tell only whom they may', async () => {
  const { server, owner, general } = await startWorkspace();
  const [open, shy] = [await owner.invite('Open'), await owner.invite('Shy')];
  await shy.setSetting('privacy.showReadReceipts', false);
  const deck = await owner.createChannel('deck', true);
  const ids = [await owner.send(general, 'One'), await open.send(general, 'Two'), await owner.send(general, 'Three')];
  const secret = await owner.send(deck, 'Aside');
  const mark = (kind, messageId, channelId = general) => operation({ kind, channelId, messageId, position: 0 });
  const atOnce = await sharingCommits(server);
  const { cursor } = await owner.changes();
  const heardBy = async (person) => {
    const { rows } = await person.changes(cursor);
    const own = rows.find(({ kind }) => kind === 'membership');
    const members = rows
      .filter(({ kind }) => kind === 'member')
      .map(({ userId, readPosition }) => [userId, readPosition]);
    return { read: own.readPosition, delivered: own.deliveredPosition, members };
  };

  await atOnce(
    [open, mark('markRead', ids[2])],
    [open, mark('markRead', ids[0])],
    [open, mark('markDelivered', ids[1])],
    [shy, mark('markDelivered', ids[1])],
    [shy, mark('markRead', ids[1])],
  );
  const members = [[open.id, 3]];
  expect(await Promise.all([owner, open, shy].map(heardBy))).toEqual([
    { read: 0, delivered: 1, members },
    { read: 3, delivered: 2, members },
    { read: 2, delivered: 0, members },
  ]);

  expect(
    await atOnce(
      [shy, mark('markDelivered', ids[2])],
      [open, mark('markDelivered', secret, deck)],
      [open, mark('markRead', secret)],
    ),
  ).toEqual(['APPLIED', 'REFUSED', 'REFUSED']);
  expect(await heardBy(owner)).toEqual({ read: 0, delivered: 3, members });
});

test('deliveries in many channels that share a commit each tell their own author', async () => {
  const { server, owner } = await startWorkspace();
  const reader = await owner.invite('Reader');
  const marks = [];
  const expected = {};
  for (let count = 1; count <= 12; count++) {
    const channelId = await owner.createChannel(`deck-${count}`);
    await reader.join(channelId);
    const ids = await owner.sendMany(channelId, count + 1);
    marks.push([reader, operation({ kind: 'markDelivered', channelId, messageId: ids.at(-2), position: 0 })]);
    expected[channelId] = count;
  }
  const { cursor } = await owner.changes();
  const atOnce = await sharingCommits(server);
  await atOnce(...marks);
  const { rows } = await owner.changes(cursor);
  expect(Object.fromEntries(rows.map(({ id, deliveredPosition }) => [id, deliveredPosition]))).toEqual(expected);
});

test('G2, G10: a long batch that begins with repeats adds the rest once, and meets a deletion that came early', async () => {
  const { owner, general } = await startWorkspace();
  const texts = Array.from({ length: 120 }, (_, index) => `Message ${index}`);
  const sends = texts.map((text) => operation(sendAction(general, text)));
  await owner.act({ kind: 'deleteMessage', channelId: general, messageId: sends[70].action.messageId });
  const first = await owner.apply(sends.slice(0, 30));

  const all = await owner.apply(sends);
  expect(all.slice(0, 30)).toEqual(first);
  expect(new Set(outcomes(all))).toEqual(new Set(['APPLIED']));
  expect(await owner.texts(general)).toEqual(texts.toSpliced(70, 1));
});

test('a commit takes twenty jobs, a hundred small ones in bulk, or one large one', async () => {
  const { server } = await startWorkspace();
  const { services } = server.running;
  const { id } = await services.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow();
  server.clockHeldAt = Date.now();
  const apply = async () => {};
  const groupSizes = async (count: number, cost: number) => {
    await services.background.idle();
    const commitOne = () =>
      services.committer.commit(id, apply, { items: [], cost, apply, onApplied: (commit) => commit });
    const commits = (await Promise.all(Array.from({ length: count }, commitOne))).map(({ result }) => result);
    return [...new Set(commits)].map((commit) => commits.filter((other) => other === commit).length);
  };
  expect([await groupSizes(25, 11), await groupSizes(130, 10), await groupSizes(3, 1_000)]).toEqual([
    [20, 5],
    [100, 30],
    [1, 1, 1],
  ]);
});
