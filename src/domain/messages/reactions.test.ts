import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyReaction,
  groupReactions,
  joinReactionChanges,
  reactionChangesSince,
  withReactionChanges,
  type ReactionRecord,
} from './reactions';

const thumb = { emoji: '👍', userId: 'u' };
const added: ReactionRecord[] = [thumb];

test('G6: a removal holds against concurrent additions, in any order of arrival', () => {
  const intents = fc.uniqueArray(fc.record({ deviceId: fc.constantFrom('a', 'b', 'c', 'd'), on: fc.boolean() }), {
    minLength: 1,
    selector: ({ deviceId }) => deviceId,
  });
  fc.assert(
    fc.property(intents, (concurrent) => {
      const records = concurrent.reduce(
        (held, intent, index) => applyReaction(held, { ...thumb, ...intent, seenSeq: 1 }, index + 2),
        added,
      );
      expect(groupReactions(records)).toHaveLength(concurrent.every(({ on }) => on) ? 1 : 0);
    }),
    { seed: 63 },
  );
});

test.each([
  ['that saw the removal', { deviceId: 'other', seenSeq: 5 }],
  ['that made the removal', { deviceId: 'remover', seenSeq: 1 }],
])('a device %s can add the reaction again', (_, device) => {
  const removed = applyReaction(added, { ...thumb, on: false, deviceId: 'remover', seenSeq: 1 }, 5);
  expect(groupReactions(applyReaction(removed, { ...thumb, on: true, ...device }, 6))).toEqual([
    { emoji: '👍', userIds: ['u'] },
  ]);
});

test('one person’s removals cannot pile up without end', () => {
  let records: ReactionRecord[] = [{ emoji: '👀', userId: 'other', removed: { seq: 1, deviceId: 'other' } }, thumb];
  for (let index = 0; index < 60; index++) {
    const intent = { userId: 'u', emoji: String.fromCodePoint(0x1f600 + index), deviceId: 'a', seenSeq: 1 };
    for (const on of [true, false]) records = applyReaction(records, { ...intent, on }, index + 2);
  }
  expect(records).toHaveLength(52);
  expect(records.slice(0, 3).map(({ emoji }) => emoji)).toEqual(['👀', '👍', String.fromCodePoint(0x1f600 + 10)]);
});

test('G5: changes bring any later copy to the server’s list, one by one or joined', () => {
  const intents = fc.array(
    fc.record({
      userId: fc.constantFrom('a', 'b', 'c'),
      emoji: fc.constantFrom('👍', '❤', '❤\uFE0F'),
      on: fc.boolean(),
    }),
    { minLength: 1, maxLength: 25, size: 'max' },
  );
  fc.assert(
    fc.property(intents, fc.array(fc.nat(), { minLength: 2, maxLength: 6 }), (all, moments) => {
      const states: ReactionRecord[][] = [[]];
      for (const intent of all)
        states.push(applyReaction(states.at(-1)!, { ...intent, deviceId: 'one', seenSeq: 0 }, states.length));
      const [first, ...later] = moments.map((each) => each % states.length).sort((one, other) => one - other);
      const joined = later
        .map((seq, index) => reactionChangesSince(states[seq], groupReactions(states[seq]), later[index - 1] ?? first))
        .reduce(joinReactionChanges);
      const last = later.at(-1)!;
      for (const copy of states.slice(first, last + 1))
        expect(withReactionChanges(groupReactions(copy), joined)).toEqual(groupReactions(states[last]));
    }),
    { seed: 27, numRuns: 500 },
  );
});
