import fc from 'fast-check';
import { expect, test } from 'vitest';
import { limits } from '../validation/limits';
import { mergeWhole, reconcile } from './reconcile';
import { advance, compareVersions, type VersionVector } from './version-vector';

const vector = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.integer({ min: 1, max: 3 }));
const seed = { seed: 61 };

test.each([
  [{}, {}, 'equal'],
  [{ a: 1 }, { a: 2 }, 'before'],
  [{ a: 1, b: 1 }, { a: 1 }, 'after'],
  [{ a: 2, b: 1 }, { a: 1, b: 2 }, 'concurrent'],
])('%j against %j is %s', (left, right, ordering) => {
  expect(compareVersions(left, right)).toBe(ordering);
});

test('swapping the sides mirrors the ordering', () => {
  const mirrored = { before: 'after', after: 'before', equal: 'equal', concurrent: 'concurrent' };
  fc.assert(
    fc.property(
      vector,
      vector,
      (left, right) => compareVersions(right, left) === mirrored[compareVersions(left, right)],
    ),
    seed,
  );
});

test('a vector stays bounded, and no older version ever passes for the current one', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(40), { minLength: 60, maxLength: 90 }), (writers) => {
      const history: VersionVector[] = [{}];
      writers.forEach((writer, index) =>
        history.push(advance(history.at(-1)!, { deviceId: `d${writer}`, counter: index + 1 })),
      );
      const current = history.pop()!;
      expect(Object.keys(current).length).toBeLessThanOrEqual(limits.versionVectorDevices);
      for (const older of history) expect(['before', 'concurrent']).toContain(compareVersions(older, current));
    }),
    seed,
  );
});

const current = { value: 'theirs', version: { other: 4 } };
const dot = { deviceId: 'own', counter: 7 };

test.each([
  [
    'a successor replaces',
    { value: 'mine', base: current, dot },
    { kind: 'changed', value: 'mine', version: { other: 4, own: 7 } },
  ],
  [
    'a stale repeat does nothing',
    { value: 'mine', base: current, dot: { deviceId: 'other', counter: 3 } },
    { kind: 'unchanged' },
  ],
  [
    'the same change is no conflict',
    { value: 'theirs', base: { value: 'old', version: {} }, dot },
    { kind: 'unchanged' },
  ],
  ['a concurrent change conflicts', { value: 'mine', base: { value: 'old', version: {} }, dot }, { kind: 'conflict' }],
])('G6: %s', (_, revision, outcome) => {
  expect(reconcile(current, revision, mergeWhole)).toEqual(outcome);
});

test("G6: a device's own chain of changes never conflicts with itself", () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue(), { minLength: 2 }), (values) => {
      let state = { value: null as unknown, version: {} };
      values.forEach((value, index) => {
        // The device is offline, so it never learns the versions that its changes make.
        const base = { value: index === 0 ? null : values[index - 1], version: {} };
        const next = reconcile(state, { value, base, dot: { deviceId: 'own', counter: index + 1 } }, mergeWhole);
        expect(next.kind).not.toBe('conflict');
        if (next.kind === 'changed') state = next;
      });
      expect(JSON.stringify(state.value)).toBe(JSON.stringify(values.at(-1)));
    }),
    seed,
  );
});
