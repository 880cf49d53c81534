import { expect, test } from 'vitest';
import { searchableText } from './search';
import { criteriaOf, meetsCriteria } from './search-criteria';
import { termsOf } from './search-terms';

const finds = (text: string, query: string) => meetsCriteria({ text, attachments: [] }, criteriaOf({ query }));

test('punctuation around a word is left out, unless it is all there is', () => {
  expect(termsOf('(Friday) “dock”: 10:30, :)')).toEqual(['dock', 'friday', '10:30', ':)']);
});

test.each([
  ['Arabic from a Persian keyboard', 'كتاب علي', 'کتاب علی'],
  ['Persian from an Arabic keyboard', 'یک', 'يك'],
  ['a final letter without its dots', 'الرافعة على', 'الرافعه علي'],
  ['an alef of any kind', 'إلى ٱلميناء هٰذا', 'الى الميناء هذا'],
  ['a Persian word without its half space', 'می\u200Cروم', 'میروم'],
  ['Arabic digits by Persian ones', '٤٢', '۴۲'],
  ['digits of any shape by ASCII ones', '٠٩ ۱۸ २७ ๓๖ ４５ 𑓔', '09 18 27 36 45 4'],
  ['a decimal number', '٣٫٥', '3.5'],
  ['a word with a soft hyphen', 'Kai\u00ADmauer', 'kaimauer'],
  ['a word by a pasted one with a soft hyphen and a direction mark', 'Kaimauer', '\u200Fkai\u00ADmauer'],
  ['a hyphen that does not break', 'B\u20117', 'b-7'],
  ['an emoji without its variation selector', '❤', '❤\uFE0F'],
])('search finds %s', (_, text, query) => {
  expect(finds(text, query)).toBe(true);
});

test.each([
  ['باب', 'ناب'],
  ['٤٢', '43'],
  ['कम', 'काम'],
])('search tells %s from %s', (text, query) => {
  expect(finds(text, query)).toBe(false);
});

test.each([
  ['"Stop the" pump', ['stop the', 'pump']],
  ['“stop the” „north pier“ ”old crane”', ['stop the', 'north pier', 'old crane']],
  ['«\u202Fquai  nord\u00A0»', ['quai nord']],
  ['«الرصيف الشمالي»', ['الرصيف الشمالي']],
  ['"pier 7" "pump, 3"', ['pier 7', 'pump, 3']],
  ['« stop the', ['stop', 'the']],
  ['5" pipe, 3", valve', ['5', 'pipe', '3', 'valve']],
  ['"" " "', []],
])('the terms of %s', (query, terms) => {
  expect(termsOf(query)).toEqual(terms);
});

test('a file is found by its name while it is on its way, but not once it is cancelled', () => {
  const announced = [
    { name: 'hull.jpg', state: 'coming' },
    { name: 'wrong.jpg', state: 'cancelled' },
  ];
  expect(searchableText({ text: 'Report', attachments: [], announced })).toBe('Report\nhull.jpg');
});
