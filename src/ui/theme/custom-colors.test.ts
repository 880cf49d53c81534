import { expect, test } from 'vitest';
import { visibleOn } from './custom-colors';

test.each([
  ['#ffffff', 'light', '#8f8f8f'],
  ['#ffffff', 'dark', '#ffffff'],
  ['#000000', 'dark', '#707070'],
  ['#fff0f5', 'light', '#9e8f94'],
  ['#ffee00', 'light', '#ffee00'],
  ['#0000ff', 'dark', '#0000ff'],
] as const)('the accent %s in the %s scheme is %s', (color, scheme, shown) => {
  expect(visibleOn(scheme, color)).toBe(shown);
});
