import { expect, test } from 'vitest';
import { findPeople } from './find-people';

const people = [
  { name: 'Ann O’Brien' },
  { name: 'Oona Zoeller' },
  { name: "Sean O'Brien" },
  { name: 'Zoë Abara' },
  { name: 'Zoë Baker', job: 'Officer' },
  { name: 'Zoë Okafor' },
] as Parameters<typeof findPeople>[0];

test.each([
  ['obrien', ['Ann O’Brien', "Sean O'Brien"]],
  ["o'brien", ['Ann O’Brien', "Sean O'Brien"]],
  ['zoe o', ['Zoë Okafor', 'Oona Zoeller', 'Zoë Baker', 'Zoë Abara']],
])('%s finds people whatever their apostrophes, best fit first', (query, names) => {
  expect(findPeople(people, query).map(({ name }) => name)).toEqual(names);
});
