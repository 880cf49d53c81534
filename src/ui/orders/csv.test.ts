import { expect, test } from 'vitest';
import { csvOf } from './csv';

test('a table has a byte order mark, CRLF and quoted cells', () => {
  const rows = [
    ['Name', 'Site'],
    ['Zoë "Z" Jean-Luc', 'Pier 7,\nرصيف'],
  ];
  expect(csvOf(rows, ';')).toBe('\uFEFF"Name";"Site"\r\n"Zoë ""Z"" Jean-Luc";"Pier 7,\nرصيف"\r\n');
});

test.each([
  '=1+1',
  '+44 20 7946',
  '-2',
  '@SUM(A1)',
  '  =1',
  '\u00a0=1',
  '\u200f=1',
  '\0=1',
  '＝1',
  '＋1',
  '－1',
  '＠A',
])('%j does not become a formula', (text) => expect(csvOf([[text]], ',')).toBe(`\uFEFF"'${text}"\r\n`));

test('nor does what follows a tab, a line break or either separator', () => {
  expect(csvOf([['\t=1', 'a;=1', 'a,"+1', 'a\r@1']], ',')).toBe(`\uFEFF"'\t'=1","a;'=1","a,'""+1","a\r'@1"\r\n`);
});
