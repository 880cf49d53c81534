import { expect, test } from 'vitest';
import { parseLogin } from './logins';

test.each([
  ['email', 'crew@example.org', [' Crew@Example.ORG ']],
  [
    'phone',
    '+442079460123',
    [
      '+44 20 7946 0123',
      '0044-20-7946-0123',
      '(+44) 20.7946.0123',
      '+44 (0)20 7946 0123',
      '\u202A+44\u00A020\u20117946\u20110123\u202C',
      '٠٠٤٤ ٢٠ ٧٩٤٦ ٠١٢٣',
      '+۴۴۲۰۷۹۴۶۰۱۲۳',
      '+४४२०७९४६०१२३',
      '＋４４２０７９４６０１２３',
    ],
  ],
  ['phone', '02079460123', ['(020) 7946/0123']],
  ['username', 'ana.maría', ['Ana.María', 'ANA.MARI\u0301A ', 'ａｎａ.maría']],
  ['username', 'strasse', ['Straße', 'STRAẞE']],
  ['username', 'işik', ['Işık', 'İŞİK']],
  ['username', 'οδος', ['ΟΔΟΣ', 'οδοσ']],
  ['username', 'سارة_7', ['\u200Fسارة_٧']],
  ['username', 'राम', []],
  ['username', '王伟', []],
])('the %s %s is the same however it is typed', (kind, text, spellings) => {
  for (const typed of [text, ...spellings]) expect(parseLogin(typed), typed).toEqual({ kind, text });
});

test.each(['', 'a', 'two words', '@ana', 'a@b@c', '12345', '+1234567890123456', '44+2079460123', '#id', 'a\0b', '..a'])(
  '%j is no login',
  (typed) => expect(parseLogin(typed)).toBeUndefined(),
);
