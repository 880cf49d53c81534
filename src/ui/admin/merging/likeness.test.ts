import { expect, test } from 'vitest';
import { likeliest } from './likeness';

const people = [
  { name: 'Ana Ruiz' },
  { name: 'Ana Silva' },
  { name: 'José Núñez', phone: '+34 612 345 678' },
  { name: 'سارة حداد' },
];

test.each([
  ['ana.ruiz', 'Ana Ruiz'],
  ['anaruiz', 'Ana Ruiz'],
  ['Ana S.', 'Ana Silva'],
  ['Ruiz, Ana', 'Ana Ruiz'],
  ['JOSE', 'José Núñez'],
  ['0034 612-345-678', 'José Núñez'],
  ['سارة', 'سارة حداد'],
  ['Ana', undefined],
  ['Ana Torres', undefined],
  ['🙂', undefined],
])('the account %s is likely that of %s', (name, expected) => {
  expect(likeliest({ name }, people)?.name).toBe(expected);
});
