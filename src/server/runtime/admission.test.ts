import { expect, test } from 'vitest';
import { Admission } from './admission';

test('a busy process lets in a hundred devices a second, and spreads the rest; one with time to spare lets in all', () => {
  let [uptime, idleTime] = [1_000, 0];
  const admission = new Admission({ uptime: () => uptime, idleTime: () => idleTime });
  const arrive = (count: number) => Array.from({ length: count }, () => admission.admit());
  const countOf = (waits: number[], seconds: number) => waits.filter((wait) => wait === seconds).length;

  const rush = arrive(30_000);
  expect([countOf(rush, 0), Math.max(...rush)]).toEqual([100, 120]);
  expect(Math.abs(countOf(rush, 30) - 150)).toBeLessThan(2);
  uptime += 500;
  expect(countOf(arrive(200), 0)).toBe(50);
  [uptime, idleTime] = [uptime + 500, 250];
  expect(countOf(arrive(1_000), 0)).toBe(1_000);
});
