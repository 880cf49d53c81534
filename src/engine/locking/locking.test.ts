import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCipher, newDataKey } from './cipher';
import { unwrapKey, wrapKey } from './wrapping';

const cipher = createCipher(newDataKey());

test('G16: a record comes back as it was, with what JSON cannot say', () => {
  const odd = fc.oneof(
    fc.constantFrom(undefined, Infinity, -Infinity, NaN, '\ud800'),
    fc.uint8Array(),
    fc.uint8Array().map((bytes) => bytes.slice().buffer),
  );
  const record = fc.record({ json: fc.json().map((text) => JSON.parse(text)), odd, list: fc.array(odd) });
  fc.assert(
    fc.property(fc.oneof(record, odd), (value) => {
      expect(cipher.open('drafts/a', cipher.seal('drafts/a', value))).toEqual(value);
    }),
    { seed: 16 },
  );
  expect(() => cipher.seal('drafts/a', { at: new Map() })).toThrow('A vault cannot hold [object Map].');
});

test('G16: a record opens with no other key, in no other place, and with no byte changed', () => {
  const sealed = cipher.seal('drafts/a', 'Sample draft');
  expect(cipher.seal('drafts/a', 'Sample draft')).not.toEqual(sealed);
  expect(createCipher(newDataKey()).open('drafts/a', sealed)).toBeUndefined();
  expect(cipher.open('drafts/b', sealed)).toBeUndefined();
  for (const index of sealed.keys())
    expect(cipher.open('drafts/a', sealed.with(index, sealed[index]! ^ 1))).toBeUndefined();
  expect(cipher.openText('draft', cipher.sealText('draft', 'مسودة'))).toBe('مسودة');
  expect(cipher.openText('draft', 'not base 64')).toBeUndefined();
});

test('G16: only its secret unwraps a key, however a keyboard composes it', async () => {
  const wrapped = await wrapKey(cipher.key, 'caf\u00e9 noir', 'account');
  expect(await unwrapKey(wrapped, 'cafe\u0301 noir', 'account')).toEqual(cipher.key);
  expect(await unwrapKey(wrapped, 'cafe noir', 'account')).toBeNull();
});
