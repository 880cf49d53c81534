import { expect, test } from 'vitest';
import { checkNewSecret, normaliseSecret } from './secret';

test('a secret is the same from any keyboard', () => {
  expect(['٢٥٨٠', '۲۵۸۰', '２５８０', '\u200f2580 '].map(normaliseSecret)).toEqual(Array(4).fill('2580'));
  expect(normaliseSecret('cafe\u0301 au lait ٩')).toBe('caf\u00e9 au lait 9');
  expect(checkNewSecret('pin', '٢٥٨٠', '2580')).toBe('2580');
});

test.each([
  ['pin', '258', '258', 'lock.pinRule', 'secret'],
  ['pin', '25a80', '25a80', 'lock.pinRule', 'secret'],
  ['pin', '2580258025802', '2580258025802', 'lock.pinRule', 'secret'],
  ['pin', '١٢٣٤', '1234', 'lock.tooEasy', 'secret'],
  ['pin', '0000', '0000', 'lock.tooEasy', 'secret'],
  ['pin', '9876', '9876', 'lock.tooEasy', 'secret'],
  ['pin', '2580', '2581', 'lock.notTheSame', 'again'],
  ['passphrase', '  short     ', 'short', 'lock.passphraseRule', 'secret'],
] as const)('the new %s "%s" with "%s" is refused by %s', (kind, typed, again, message, field) => {
  expect(() => checkNewSecret(kind, typed, again)).toThrow(expect.objectContaining({ message, field }));
});
