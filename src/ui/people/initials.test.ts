import { expect, test } from 'vitest';
import { initialsOf } from './initials';

test.each([
  ['deck crew (night)', 'DC'],
  ['(cook)', 'C'],
  ['किरण', 'कि'],
  ['ọ́ga', 'Ọ́'],
  ['ßeta', 'ß'],
  ['👩🏽‍🚀', '👩🏽‍🚀'],
  ['🇳🇴', '🇳🇴'],
  ['طاقم السطح', 'ط'],
])('%s has the initials %s', (name, initials) => expect(initialsOf(name)).toBe(initials));
