import { expect, test } from 'vitest';
import { describePerson } from '../people/person-details';
import { pickPerson, picksIn } from './picks';

const first = { name: 'Ana Paz', userIds: ['first'] };

test.each([
  [{ site: 'Clinic', job: 'Nurse' }, 'Ana Paz (Clinic)'],
  [{ site: '*Aft* deck', job: 'Nurse' }, 'Ana Paz (Nurse)'],
  [{}, 'Ana Paz (2)'],
])('a second namesake with %j is written as %s', (profile, name) => {
  const picked = pickPerson({ id: 'second', name: 'Ana Paz', ...profile }, '@Ana Paz and ', [first]);
  expect(picked.name).toBe(name);
  expect(picksIn(`@Ana Paz and @${name}`, picked.picks)).toEqual([first, { name, userIds: ['second'] }]);
});

test('a pick that has left the text gives up its name, and is not sent', () => {
  expect(pickPerson({ id: 'second', name: 'Ana Paz' }, 'Ask ', [first]).picks).toEqual([
    { name: 'Ana Paz', userIds: ['second'] },
  ]);
  expect(picksIn('Ask `@Ana Paz`', [first])).toBeUndefined();
});

test('namesakes without a job or a site still differ', () => {
  const people = [{ id: 'id-aaaa' }, { id: 'id-bbbb' }, { id: 'id-cccc', job: 'Nurse', site: 'Clinic' }];
  const view = {
    people: new Map(people.map((person) => [person.id, { name: 'Ana Paz', ...person }])),
    channels: [{ name: 'deck', members: [{ userId: 'id-aaaa' }] }],
  } as never;
  expect(people.map(({ id }) => describePerson(view, id).replace(/[\u2068\u2069]/g, ''))).toEqual([
    '#deck · AAAA',
    'BBBB',
    'Nurse · Clinic',
  ]);
});
