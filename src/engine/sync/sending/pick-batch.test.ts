import { expect, test } from 'vitest';
import type { Entry } from '../../outbox/entry';
import { BatchSizer } from './batch-sizer';
import { pickBatch } from './pick-batch';

const kinds = {
  m: 'sendMessage',
  e: 'editMessage',
  r: 'react',
  s: 'setSetting',
  k: 'markRead',
  p: 'setPresence',
  c: 'createChannel',
  l: 'leaveChannel',
};

/** `mA1` is the first message in channel A. */
function outbox(...specs: (string | [string, Partial<Entry>])[]) {
  return specs.map((spec, order) => {
    const [id, extra] = typeof spec === 'string' ? [spec, {}] : spec;
    return {
      order,
      id,
      action: { kind: kinds[id[0]], channelId: id[1], text: 'Sample', attachments: [] },
      state: 'waiting',
      dependsOn: [],
      ...extra,
    } as Entry;
  });
}

function pick(entries: Entry[], { operations = 1000, bytes = 1e6, passedOver = {} } = {}) {
  const result = pickBatch(entries, {
    now: 10_000,
    size: { operations, bytes },
    timesPassedOver: new Map(Object.entries(passedOver)),
  });
  return { ...result, ids: result.entries.map(({ id }) => id).join(' ') };
}

test('lanes go by priority', () => {
  expect(pick(outbox('p', 'kA', 's', 'rA', 'eA', 'mA')).ids).toBe('mA eA rA s kA p');
});

test('G3: a lane keeps its order, and a long one does not hold up another channel', () => {
  expect(pick(outbox('mA1', 'mA2', 'mA3', 'mA4', 'mB1'), { operations: 3 }).ids).toBe('mA1 mB1 mA2');
});

test('G3: a channel with an urgent message goes before all else, in its own order', () => {
  const urgent = { action: { kind: 'sendMessage', channelId: 'B', text: 'Sample', attachments: [], urgent: true } };
  const entries = outbox('mA1', 'mB1', 'mA2', 'mB2', ['mB3', urgent]);
  expect(pick(entries, { operations: 4, passedOver: { 'messages:A': 50 } }).ids).toBe('mB1 mB2 mB3 mA1');
});

test('G3: a lane starts at its oldest unanswered entry, even one in flight elsewhere', () => {
  expect(
    pick(outbox(['mA1', { state: 'accepted' }], ['mA2', { inFlightSince: 9_999, handedOver: true }], 'mA3')).ids,
  ).toBe('mA2 mA3');
});

test('nothing passes what it depends on, whatever the priorities', () => {
  expect(pick(outbox('rA', ['mA1', { dependsOn: ['rA'] }], 'mA2')).ids).toBe('rA mA1 mA2');
});

test('G4: a refused entry blocks only what depends on it', () => {
  expect(
    pick(outbox(['mA1', { state: 'refused' }], ['mA2', { dependsOn: ['mA1'] }], ['eA', { dependsOn: ['mA2'] }], 'mA3'))
      .ids,
  ).toBe('mA3');
});

test('a waiting entry holds its lane, unless it has stepped aside', () => {
  const wait = { until: 13_000, length: 5_000 };
  expect(pick(outbox(['mA1', { wait }], 'mA2', 'mB1'))).toMatchObject({ ids: 'mB1', nextDueIn: 3_000 });
  expect(pick(outbox(['mA1', { wait, state: 'aside' }], 'mA2')).ids).toBe('mA2');
});

test('a wait set by a clock that has since been put back is over', () => {
  expect(pick(outbox(['mA1', { wait: { until: 7_210_000, length: 5_000 } }])).ids).toBe('mA1');
});

test('a lane that keeps being passed over rises until it gets in', () => {
  const entries = outbox('kA', 'mA1', 'mA2');
  expect(pick(entries, { operations: 1 })).toMatchObject({ ids: 'mA1', passedOver: ['marks:A'] });
  expect(pick(entries, { operations: 1, passedOver: { 'marks:A': 12 } }).ids).toBe('kA');
});

test('leaving waits for what was written there before it, however far it has risen', () => {
  const passedOver = { 'leaving:A': 20 };
  expect(pick(outbox('mA1', 'mA2', 'rA', 'lA', 'mB1', 'mB2'), { passedOver }).ids).toMatch(/mA2.* rA lA$/);
  expect(pick(outbox(['mA1', { wait: { until: 13_000, length: 5_000 } }], 'lA', 'lB')).ids).toBe('lB');
  expect(pick(outbox(['mA1', { state: 'refused' }], 'lA')).ids).toBe('lA');
});

test('the first entry goes even if it is larger than the batch', () => {
  expect(pick(outbox('mA1', 'mA2'), { bytes: 1 })).toMatchObject({ ids: 'mA1', full: true });
});

test('batches grow on a quick link, shrink on a slow one, and stay under a size that was refused', () => {
  const sizer = new BatchSizer();
  const full = (bytes: number) => ({ ...pick(outbox('mA1')), bytes, full: true });
  sizer.succeeded(full(8_000), 100, 0);
  expect(sizer.size.bytes).toBe(160_000);
  sizer.succeeded(full(160_000), 32_000, 0);
  expect(sizer.size.bytes).toBe(10_000);
  sizer.failed(full(100_000), { class: 'server_error', suspect: 'size' });
  sizer.succeeded(full(10_000), 1, 0);
  expect(sizer.size.bytes).toBe(50_000);
});

test('the round trip does not count against a batch, but one that was measured too long is not believed', () => {
  const sizeAfter = (roundTrip: number) => {
    const sizer = new BatchSizer();
    sizer.succeeded({ ...pick(outbox('mA1')), bytes: 8_000, full: true }, 2_000, roundTrip);
    return sizer.size.bytes;
  };
  expect([sizeAfter(1_000), sizeAfter(5_000)]).toEqual([16_000, 32_000]);
});
