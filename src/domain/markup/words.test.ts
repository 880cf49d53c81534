import { expect, test } from 'vitest';
import { addressesIn, plainTextOf, proseOf } from './words';

test('the plain text of a message is what is drawn of it', () => {
  expect(plainTextOf('> **A** _b_\n007. [c](https://example.org)\n2) `d*`\n```stop\n  it')).toBe(
    'A b\n007. c\n2) d*\nstop\n  it',
  );
});

test('the addresses of a message are those drawn as links', () => {
  expect(addressesIn('`http://a` **http://b/(c)** [d](http://e/*)\n~~~\nhttp://f')).toEqual([
    'http://b/(c)',
    'http://e/*',
  ]);
});

test('headings and cells are words like any others', () => {
  const text = '## For @Deck\n| a | | `@b` |\n|--|--|--|\n| @Mate | http://c | 3 |';
  expect(plainTextOf(text)).toBe('For @Deck\na · @b\n@Mate · http://c · 3');
  expect(proseOf(text).filter((prose) => prose.includes('@'))).toEqual(['For @Deck', '@Mate']);
  expect(addressesIn(text)).toEqual(['http://c']);
});
