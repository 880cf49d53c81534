import { expect, test } from 'vitest';
import { likelyOnes } from './likeness';

const people = [
  { name: 'Ben' },
  { name: 'Ruiz, Ben', unclaimed: true },
  { name: 'Ben Ruiz' },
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
  ['Ana', 'Ana Ruiz / Ana Silva'],
  ['Ben Ruiz', 'Ben Ruiz / Ruiz, Ben / Ben'],
  ['Ana Torres', ''],
  ['🙂', ''],
])('the account %s is likely that of %s', (name, expected) => {
  expect(
    likelyOnes({ name }, people)
      .map((person) => person.name)
      .join(' / '),
  ).toBe(expected);
});
