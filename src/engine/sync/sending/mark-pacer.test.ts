import { expect, test } from 'vitest';
import { MarkPacer } from './mark-pacer';

const mark = (kind, channelId = 'deck') => ({ kind, channelId, messageId: 'm', position: 1 });
const [delivered, read] = [mark('markDelivered'), mark('markRead')];

function setUp(people, isInLargeWorkspace = false) {
  const clock = { time: 1_700_000_000_000 };
  const environment = { now: () => clock.time, random: () => 1 / 3 };
  return {
    clock,
    pacer: new MarkPacer(environment, (channelId) => ({
      people: channelId === 'deck' ? people : 2,
      isInLargeWorkspace,
    })),
  };
}

test('among a few people no mark waits', () => {
  const { pacer } = setUp(8);
  expect([delivered, read, read, delivered].map((action) => pacer.admit([action]))).toEqual([0, 0, 0, 0]);
});

test('in a crowd a delivery mark waits its share of a second a person, which later ones do not prolong', () => {
  const { clock, pacer } = setUp(40);
  expect(pacer.admit([delivered])).toBe(13_334);
  clock.time += 13_000;
  expect(pacer.admit([{ ...delivered, position: 2 }])).toBe(334);
  clock.time += 334;
  expect([pacer.admit([delivered]), pacer.admit([delivered])]).toEqual([0, 13_334]);
  expect(setUp(2_000).pacer.admit([delivered])).toBe(20_000);
});

test('the first read mark goes at once, and the next after a pause, or if the clock is set back', () => {
  const { clock, pacer } = setUp(40);
  expect([pacer.admit([read]), pacer.admit([read, delivered])]).toEqual([0, 10_000]);
  clock.time -= 3_600_000;
  expect(pacer.admit([read])).toBe(0);
});

test('a large workspace spreads deliveries wider, but holds no read mark over 15 s, nor any mark of a few people', () => {
  const { pacer } = setUp(20, true);
  expect([delivered, read, read].map((action) => pacer.admit([action]))).toEqual([26_667, 0, 15_000]);
  expect([2_000, 8].map((people) => setUp(people, true).pacer.admit([delivered]))).toEqual([40_000, 0]);
});

test('a tab that is put away keeps no read mark back, but still spreads its deliveries', () => {
  const { pacer } = setUp(40);
  pacer.admit([read]);
  pacer.endReadPauses();
  expect([pacer.admit([read]), pacer.admit([delivered])]).toEqual([0, 13_334]);
});

test('after another tab has sent a delivery mark, the next waits anew', () => {
  const { clock, pacer } = setUp(40);
  pacer.admit([delivered]);
  expect(pacer.admit([])).toBe(0);
  clock.time += 60_000;
  expect(pacer.admit([delivered])).toBe(13_334);
});

test('waiting marks go along with anything that is due', () => {
  const { pacer } = setUp(40);
  expect(pacer.admit([delivered, { kind: 'joinChannel', channelId: 'deck' }])).toBe(0);
  expect(pacer.admit([delivered, mark('markDelivered', 'galley')])).toBe(0);
});
