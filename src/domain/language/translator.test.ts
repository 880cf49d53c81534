import { expect, test } from 'vitest';
import { translatorOf } from '../../../test/support/languages';
import { phrase } from './phrase';

const [english, arabic] = [translatorOf('en'), translatorOf('ar-EG')];

test('a count takes its language’s plural, in its locale’s digits', () => {
  const members = (translator, counts) =>
    counts.map((count) => translator.text(phrase('channel.memberCount', { count })));
  expect(members(english, [0, 1, 2000])).toEqual(['0 members', '1 member', '2,000 members']);
  expect(members(translatorOf('fr'), [0, 2])).toEqual(['0 membre', '2 membres']);
  expect(members(arabic, [1, 2, 3, 11, 100])).toEqual(['عضو واحد', 'عضوان', '٣ أعضاء', '١١ عضوًا', '١٠٠ عضو']);
  expect(members(translatorOf('ru'), [21])).toEqual(['21 members']);
});

test('a value stays text, and is isolated wherever its direction may differ', () => {
  const welcome = (translator, channel) => translator.text(phrase('timeline.welcome', { channel }));
  expect(welcome(english, String.raw`{channel} <b>#</b> \u0041 $&`)).toBe(
    String.raw`Welcome to {channel} <b>#</b> \u0041 $&`,
  );
  expect(welcome(english, 'الجسر 2')).toBe('Welcome to \u2068الجسر 2\u2069');
  expect(welcome(arabic, 'deck-2!')).toBe('مرحبًا بك في \u2068deck-2!\u2069');
});

test.each([
  {},
  { key: 'refusal.ofALaterRelease' },
  { key: 'constructor' },
  { key: 'refusal.tooManyFiles' },
  { key: 'refusal.tooManyFiles', values: { most: 'twenty' } },
])('a phrase that this release cannot word gives nothing: %j', (sent) => {
  expect(english.tryText(sent)).toBeUndefined();
});
