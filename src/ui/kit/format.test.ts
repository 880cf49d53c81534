import { expect, onTestFinished, test, vi } from 'vitest';
import { translatorOf } from '../../../test/support/languages';
import { currentTranslator } from '../language/current-language';
import { formatBytes, formatDay, formatNames, formatTime } from './format';

const speak = (locale: string) => currentTranslator.set(translatorOf(locale));
// Which kind of space, and which invisible marks, differs between versions of ICU.
const plain = (text: string) => text.replace(/\s/g, ' ').replace(/\p{Cf}/gu, '');
const afternoon = new Date(2026, 0, 9, 15, 5).getTime();

test('a time is told in the zone that the device is in now', () => {
  speak('en');
  onTestFinished(() => void vi.unstubAllEnvs());
  const times = ['UTC', 'Asia/Kathmandu'].map((zone) => {
    vi.stubEnv('TZ', zone);
    return formatTime(Date.parse('2026-01-10T12:00Z'), '24h');
  });
  expect(times).toEqual(['12:00', '17:45']);
});

test.each([
  ['en-US', 'auto', '3:05 PM'],
  ['en-GB', 'auto', '15:05'],
  ['fr', 'auto', '15:05'],
  ['de-DE', 'auto', '15:05'],
  ['ar-EG', 'auto', '٣:٠٥ م'],
  ['fr', '12h', '3:05 PM'],
  ['en-US', '24h', '15:05'],
])('in %s, the clock %s reads %s', (locale, clock, time) => {
  speak(locale);
  expect(plain(formatTime(afternoon, clock))).toBe(time);
});

test.each([
  ['en', ['12 B', '1.5 MB', '2 GiB', 'Friday, January 9', 'A, B, C, and 2 others']],
  ['fr', ['12 o', '1,5 Mo', '2 Gio', 'Vendredi 9 janvier', 'A, B, C et 2 autres']],
  ['es', ['12 B', '1,5 MB', '2 GiB', 'Viernes, 9 de enero', 'A, B, C y 2 más']],
])('sizes, days and lists follow %s', (locale, wanted) => {
  speak(locale);
  const sizes = [12, 1_500_000, 2 ** 31].map(formatBytes);
  const day = formatDay(afternoon, new Date(2026, 5).getTime());
  expect([...sizes, day, formatNames([...'ABCDE'])].map(plain)).toEqual(wanted);
});
