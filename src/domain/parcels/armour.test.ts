import fc from 'fast-check';
import { expect, test } from 'vitest';
import { limits } from '../validation/limits';
import { armour, fileNameOf, MAX_ARMOURED_BYTES, unarmour } from './armour';
import { headerOf, writeEnvelope, type Label } from './envelope';
import { UnreadableParcel } from './refusals';

const label: Label = { kind: 'parcel', id: 'parcel-0001', workspaceId: 'workspace', accountId: 'account-1', madeAt: 1 };
const envelopeOf = (size: number, kind: Label['kind'] = 'parcel') =>
  writeEnvelope(
    headerOf({ ...label, kind }),
    Uint8Array.from({ length: size }, (_, index) => (index * index) % 251),
  );
const read = (file: string | Buffer) =>
  unarmour(Uint8Array.from(Buffer.from(file))).map((found) =>
    found instanceof UnreadableParcel ? found.phrase.key : found,
  );

const parcel = envelopeOf(601);
const wrapped = (text: string, width: number, end: string) => text.replace(new RegExp(`.{${width}}`, 'g'), `$&${end}`);
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const inText: Record<string, (text: string) => string> = {
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'one line': (text) => text.replaceAll('\n', ' '),
  'narrow lines': (text) => wrapped(text, 13, '\n'),
  quoted: (text) => text.replace(/^/gm, '> '),
  'quoted with bars': (text) => text.replace(/^/gm, '\t| '),
  'in a letter': (text) => `Ana <ana@example.org> wrote: 2 < 3 = تم\n${text}\n-- \nSent from my phone`,
  autocorrected: (text) => text.replaceAll('--', '—').replaceAll(' ', '\u00a0').replaceAll('\n', '\u200f\n'),
};
const asSent: Record<string, (text: string) => string | Buffer> = {
  'as it is': (text) => text,
  'with a byte order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big end first': (text) => Buffer.from(text, 'utf16le').swap16(),
  'quoted-printable': (text) =>
    wrapped(
      Buffer.from(text)
        .toString('latin1')
        .replace(/[^!-*,-<>-~]/g, (byte) => `=${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`),
      75,
      '=\r\n',
    ),
  HTML: (text) => `<div dir="ltr">${escaped(text).replaceAll('+', '&#43;').replaceAll('\n', '<br/>&nbsp;')}</div>`,
};

test('a parcel opens after anything that mail does to it, and any mixture of that (G15)', () => {
  const steps = fc.array(fc.constantFrom(...Object.keys(inText)), { maxLength: 4 });
  fc.assert(
    fc.property(steps, fc.constantFrom(...Object.keys(asSent)), fc.nat(200), (names, form, size) => {
      const bytes = envelopeOf(size);
      expect(read(asSent[form]!(names.reduce((text, name) => inText[name]!(text), armour(bytes))))).toEqual([bytes]);
    }),
    { seed: 15, numRuns: 500 },
  );
});

test('the text and the name of a file are as released', () => {
  expect(armour(envelopeOf(2))).toMatchInlineSnapshot(`
    "-----BEGIN WAYPOST PARCEL-----
    V1ABAAAAYXsia2luZCI6InBhcmNlbCIsImlkIjoicGFyY2VsLTAwMDEiLCJ3b3Jr
    c3BhY2VJZCI6IndvcmtzcGFjZSIsImFjY291bnRJZCI6ImFjY291bnQtMSIsIm1h
    ZGVBdCI6MX0AAAACAAEY2V9I
    -----END WAYPOST PARCEL-----
    "
  `);
  expect(fileNameOf(label)).toBe('waypost-parcel-rcel0001.txt');
});

test('a text gives each of its parcels and answers once, and a damaged one spoils no other', () => {
  const [text, answer] = [armour(parcel), envelopeOf(40, 'answer')];
  const thread = [text.slice(0, 200), text, armour(answer), inText.quoted!(text)].join('\nEarlier:\n');
  expect(read(thread)).toEqual(['refusal.parcelCut', parcel, answer]);
});

test('a text that is cut, changed, too large or something else is refused with its reason (G15)', () => {
  const text = armour(parcel);
  for (let end = text.indexOf('\n'); end < text.lastIndexOf('PARCEL'); end++)
    expect(read(text.slice(0, end))).toEqual(['refusal.parcelCut']);
  expect(read(text.split('\n').toSpliced(5, 1).join('\n'))).toEqual(['refusal.parcelCut']);
  expect(read(`${text.slice(0, 400)}${text[400] === 'A' ? 'B' : 'A'}${text.slice(401)}`)).toEqual([
    'refusal.parcelAltered',
  ]);
  for (const other of ['', 'Shopping list']) expect(read(other)).toEqual(['refusal.notAParcel']);
  expect(read(text.padEnd(MAX_ARMOURED_BYTES + 1))).toEqual(['refusal.parcelTooLarge']);
  expect(read(text.replace('\n', 'A'.repeat(limits.parcelBytes * 1.4)))).toEqual(['refusal.parcelTooLarge']);
});
