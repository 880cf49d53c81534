import { expect, test } from 'vitest';
import { dialLinkOf } from './dial-link';

test.each([
  ['+47 555 01 23', 'tel:+475550123'],
  ['(555) 010-0199', 'tel:5550100199'],
  ['+44 (0) 20 7946 0000', 'tel:+442079460000'],
  ['٠٥٥٥ ۱۲۳', 'tel:0555123'],
  ['*21*5550100#', undefined],
  ['555 0100 ext. 12', undefined],
  ['VHF 16', undefined],
  ['- -', undefined],
])('%s is dialled as %s', (phone, link) => expect(dialLinkOf(phone)).toBe(link));
