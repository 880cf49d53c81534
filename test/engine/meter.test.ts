import { IDBFactory } from 'fake-indexeddb';
import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { DAY } from '@/domain/primitives/time';
import { alarmOf, areFilesStopped } from '@/engine/meter/alarm';
import { reviewed } from '@/engine/meter/budget';
import { Ledger } from '@/engine/meter/ledger';
import { noBytes, usedInMonth, usedOnDay, withSlip, type Usage } from '@/engine/meter/usage';
import { defaultOptions } from '@/engine/store/meta';

/** In the device's own zone. */
const at = (month: number, day: number, hour = 12, minute = 0) =>
  new Date(2026, month - 1, day, hour, minute).getTime();
const slip = (time: number, files: number) => ({ at: time, bytes: { ...noBytes, files } });
const NOW = at(1, 20);
const using = (files: number) => withSlip({}, slip(NOW, files), 'metered');

test('days and months end at the device’s own midnight', () => {
  const times = [at(1, 1, 0), at(1, 31, 0), at(1, 31, 23, 59), at(2, 1, 0), at(11, 1)];
  const usage = times.reduce<Usage>((sum, time, index) => withSlip(sum, slip(time, 10 ** index), 'metered'), {});
  expect(usedOnDay(usage, at(1, 31)).metered.files).toBe(110);
  expect(usedInMonth(usage, at(1, 5)).metered.files).toBe(111);
  expect(usedInMonth(usage, at(2, 5)).metered.files).toBe(1_000);
});

test('old days go, but a clock that is wrong for a while does not wipe the month', () => {
  let usage: Usage = {};
  for (let day = 365; day >= 0; day--) usage = withSlip(usage, slip(NOW - day * DAY, 1), 'metered');
  usage = withSlip(usage, slip(NOW + 900 * DAY, 1), 'metered');
  expect(Object.keys(usage)).toHaveLength(70);
  expect(usedInMonth(usage, NOW).metered.files).toBe(20);
});

test('what tabs and workers write at once is entered once each, under the link that the device was on', async () => {
  const factory = new IDBFactory();
  const [tab, worker] = [new Ledger(factory, 'meter'), new Ledger(factory, 'meter')];
  await tab.settle(false);
  await tab.add(slip(NOW, 5_000));
  await tab.settle(true);
  await Promise.all([tab, worker, tab, worker].map((ledger) => ledger.add(slip(NOW, 1)).then(() => ledger.settle())));
  // A page that is closing gets no further than this.
  await tab.add(slip(NOW, 10));

  const { metered, other } = usedOnDay(await new Ledger(factory, 'meter').settle(), NOW);
  expect([metered.files, other.files]).toEqual([14, 5_000]);
});

test.each([
  ['under 80%', using(799_999), undefined],
  ['at 80%', using(800_000), 'near'],
  ['just short', using(999_999), 'near'],
  ['used up', using(1_000_000), 'reached'],
  ['used on another link', withSlip({}, slip(NOW, 9e6), 'other'), undefined],
  ['used last month', withSlip({}, slip(at(1, 0), 9e6), 'metered'), undefined],
])('a budget of 1 MB: %s', (_, usage, level) => {
  const options = { ...defaultOptions, metered: true, budget: reviewed({ megabytes: 1 }, usage, NOW) };
  expect(alarmOf(options, NOW)?.level).toBe(level);
  expect(areFilesStopped(options, NOW)).toBe(level === 'reached');
});

test('files go again in the next month, or on a better link', () => {
  const options = { ...defaultOptions, metered: true, budget: reviewed({ megabytes: 1 }, using(1e6), NOW) };
  expect(areFilesStopped(options, at(1, 31, 23, 59))).toBe(true);
  expect(areFilesStopped(options, at(2, 1, 0))).toBe(false);
  expect(areFilesStopped({ ...options, metered: false }, NOW)).toBe(false);
});

test('a dismissed warning stays away until the budget is used up', () => {
  const { alarm } = reviewed({ megabytes: 1 }, using(800_000), NOW);
  const dismissed = { megabytes: 1, alarm: { ...alarm!, isDismissed: true } };
  expect(reviewed(dismissed, using(900_000), NOW)).toBe(dismissed);
  expect(reviewed(dismissed, using(1e6), NOW).alarm).toEqual({ level: 'reached', until: at(2, 1, 0) });
});
