import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { nothingRead, withWrite } from './replica-data';
import { createViewBuilder } from './view';

const ME = 'ann';
const PEOPLE = [ME, 'bob', 'cy'];
const DIRECT = conversationIdOf([ME, 'bob']);

const { boolean, constant, constantFrom, nat, oneof, option, record, subarray } = fc;
const only = (shape) => record(shape, { noNullPrototype: true });
const [userId, channelId] = [constantFrom(...PEOPLE), constantFrom('deck', 'hold', DIRECT)];
const [name, messageId, small] = [constantFrom('a', 'b', 'c'), constantFrom('first', 'second'), nat(3)];
const pointer = { channelId, messageId, position: small };
const positions = subarray([1, 2, 3]);
const place = only({ messageId, position: small });

const rowOf = (kind, shape, idOf = (row) => row.id) =>
  only(shape).map((row) => ({ kind, seq: 1, ...row, id: idOf(row) }));
const ofMessage = (row) => `${row.channelId}:${row.messageId}`;
const inOrder = { channelId: constant('deck'), messageId, wording: nat(1) };
const rows = oneof(
  rowOf('person', { id: userId, name, active: boolean(), bot: boolean(), lastSeenAt: small }),
  rowOf('channel', { id: channelId, name, private: boolean(), general: boolean(), createdBy: userId }).map((row) => ({
    ...row,
    participants: row.id === DIRECT ? [ME, 'bob'] : null,
  })),
  rowOf('membership', { id: channelId, active: boolean(), muted: boolean(), readPosition: small, seenPosition: small }),
  rowOf(
    'member',
    { channelId, userId, active: boolean(), readPosition: small },
    (row) => `${row.channelId}:${row.userId}`,
  ),
  rowOf('attention', {
    ...{ id: channelId, markedUnread: option(place), seenMentions: positions },
    reacted: fc.array(only({ messageId, position: small, at: small }), { maxLength: 1 }),
  }),
  rowOf('pin', { ...inOrder, position: small }, ofMessage).map((row) => ({ ...row, pinnedAt: row.id.length })),
  rowOf(
    'follow',
    { ...inOrder, readNumber: small, unreadCount: small, lastUnread: only({ number: small }), mentions: constant([]) },
    ofMessage,
  ),
  rowOf('order', { ...inOrder, state: constant('seen'), needsAcknowledgement: boolean() }, ofMessage),
  rowOf('rollCall', { ...inOrder, userIds: subarray(PEOPLE) }, ofMessage),
  rowOf('answer', { ...inOrder, userId, at: small, left: boolean() }, (row) => `${ofMessage(row)}:${row.userId}`),
);
const states = only({
  ...{ channelId, hasSnapshot: boolean(), unreadPositions: positions, mentionPositions: positions },
  latest: option(only({ position: small, arrivedAt: small })),
});
const actionOf = (kind, shape) => only({ kind: constant(kind), channelId, ...shape });
const actions = oneof(
  actionOf('sendMessage', { messageId, attachments: constant([]) }),
  actionOf('markRead', pointer),
  actionOf('markUnread', { ...pointer, unread: boolean() }),
  actionOf('markReactionsSeen', { messageId, upTo: small }),
  actionOf('deleteMessage', { messageId }),
  actionOf('createChannel', { name, private: boolean() }),
  actionOf('leaveChannel', {}),
  actionOf('renameChannel', { value: name }),
  actionOf('setFavourite', { favourite: boolean() }),
  actionOf('setMember', { userId, member: boolean() }),
  actionOf('setName', { name }),
);

const keyOf = (row) => `${row.kind}:${row.id}`;
const writes = oneof(
  {
    weight: 12,
    arbitrary: fc.array(rows, { maxLength: 4 }).map((all) => ({ rows: all.map((row) => [keyOf(row), row]) })),
  },
  rows.map((row) => ({ rows: [[keyOf(row), undefined]] })),
  rows.map((row) => ({ rows: [[keyOf(row), { kind: 'removal', of: row.kind, id: row.id }]] })),
  { weight: 2, arbitrary: states.map((state) => ({ channels: [[state.channelId, state]] })) },
  channelId.map((id) => ({ channels: [[id, undefined]] })),
  { weight: 4, arbitrary: only({ actions: fc.array(actions, { maxLength: 3 }) }) },
  only({ opened: option(constant([ME, 'cy'])) }),
);

function written(data, { rows, channels, actions }) {
  const entries = actions?.map((action, order) => {
    return { id: `${order}`, order, writtenAt: 9 + order, action, subject: '', dependsOn: [], state: 'waiting' };
  });
  const values = { rows: rows && new Map(rows), channels: channels && new Map(channels) };
  return withWrite(data, { revision: data.revision + 1, values, entries: entries ?? data.entries });
}

const byKey = (pairs) => Object.fromEntries(pairs);

/** Without the order of the maps, the members and the inbox, which is that of their arrival. */
function contentsOf(view) {
  const shown = (channel) => ({ ...channel, members: byKey(channel.members.map((each) => [each.userId, each])) });
  return {
    ...byKey(['people', 'memberships', 'follows', 'orders', 'rollCalls'].map((part) => [part, byKey(view[part])])),
    peopleCount: view.people.size,
    channels: view.channels.map(shown),
    channelsById: byKey([...view.channelsById].map(([id, channel]) => [id, shown(channel)])),
    inbox: view.inbox.map(({ kind, channelId, count }) => `${kind} ${channelId} ${count}`).sort(),
  };
}

test('the view after any series of writes equals one built from nothing, and earlier views stay as they were', () => {
  const property = fc.property(fc.array(writes, { minLength: 40, maxLength: 60 }), (series) => {
    const build = createViewBuilder(ME);
    const stored = { rows: new Map(), channels: new Map(), actions: [], opened: null };
    let data = nothingRead;
    const steps = series.map((write) => {
      for (const store of ['rows', 'channels'])
        for (const [key, value] of write[store] ?? [])
          if (value) stored[store].set(key, value);
          else stored[store].delete(key);
      stored.actions = write.actions ?? stored.actions;
      if ('opened' in write) stored.opened = write.opened;
      data = written(data, write);
      const fresh = createViewBuilder(ME)(written(nothingRead, stored), stored.opened);
      return { view: build(data, stored.opened), expected: contentsOf(fresh) };
    });
    for (const { view, expected } of steps) expect(contentsOf(view)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a change reads and replaces only what it is about', () => {
  const read = new Set();
  const watched = (row) => new Proxy(row, { get: (_, key) => (read.add(row.id), row[key]) });
  const member = (channelId, userId, readPosition = 0) => {
    return { kind: 'member', id: `${channelId}:${userId}`, channelId, userId, active: true, readPosition };
  };
  const person = (id, presence = 'online') => ({ kind: 'person', id, name: id, active: true, presence });
  const answer = (userId) => ({ kind: 'answer', id: `order:${userId}`, messageId: 'order', userId, wording: 1, at: 5 });
  const build = createViewBuilder(ME);
  let data = nothingRead;
  const write = (...rows) => {
    data = written(data, { rows: rows.map((row) => [keyOf(row), watched(row)]) });
    read.clear();
    return build(data, null);
  };
  const first = write(
    ...PEOPLE.flatMap((id) => [person(id), member('deck', id), member('hold', id)]),
    ...['deck', 'hold'].map((id) => ({ kind: 'channel', id, name: id, general: false, participants: null })),
    { kind: 'rollCall', id: 'roll', messageId: 'order', wording: 1, userIds: PEOPLE },
    answer(ME),
  );
  const othersRead = (...expected) => [...read].filter((id) => !['roll', ...expected].includes(id));

  expect(write(person('bob', 'away')).channels).toBe(first.channels);
  expect(othersRead('bob')).toEqual([]);

  const marked = write(member('deck', 'bob', 7));
  expect(othersRead('deck:bob')).toEqual([]);
  expect(marked.channelsById.get('deck').members[1].readPosition).toBe(7);
  expect(marked.channelsById.get('hold')).toBe(first.channelsById.get('hold'));

  const { answers } = write(answer('cy')).rollCalls.get('order');
  expect(othersRead('order:cy')).toEqual([]);
  expect(answers.map(({ answer }) => answer?.at)).toEqual([5, undefined, 5]);
});
