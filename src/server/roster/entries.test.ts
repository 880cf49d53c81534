import { expect, test } from 'vitest';
import { CodedError } from '@/domain/validation/errors';
import { inEnglish } from '../language/wording';
import { readRoster } from './entries';

const ROWS = [
  ['Name', 'Email', 'Phone', 'Role', 'Job'],
  ['Zoé D’Œuvre', 'zoe@example.org', '', 'admin', 'Cook'],
  ['José Šimek', '', '+44 7700 900123', '', ''],
];
const csv = (separator = ',', rows = ROWS, end = '\r\n') => rows.map((row) => row.join(separator) + end).join('');
const under = (headings: string) => csv(',', [headings.split(','), ...ROWS.slice(1)]);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1252 = (text: string) =>
  Buffer.from(text.replace('’', '\x92').replace('Œ', '\x8c').replace('Š', '\x8a'), 'latin1');

function read(file: string | Buffer) {
  try {
    const { entries, problems } = readRoster(Buffer.from(file));
    if (problems.length > 0) return problems.map(({ row, phrase }) => `Row ${row}: ${inEnglish(phrase)}`).join('\n');
    return entries.map(({ name, logins, role, profile }) => [name, logins[0]?.text, role, profile.job]);
  } catch (error) {
    if (error instanceof CodedError) return inEnglish(error.phrase);
    throw error;
  }
}

test.each(
  Object.entries({
    'a clean file': csv(),
    semicolons: csv(';'),
    tabs: csv('\t'),
    'a declared separator': `sep=~\r\n${csv('~')}`,
    'title rows': `Staff, by name;;\n\nName;;\n${csv(';')}`,
    'a byte order mark': `\uFEFF${csv()}`,
    'UTF-16': utf16(`\uFEFF${csv('\t')}`),
    'UTF-16 without a mark': utf16(csv()),
    'big-endian UTF-16': utf16(`\uFEFF${csv()}`).swap16(),
    'Windows-1252': windows1252(csv(';')),
    'empty rows': csv(',', ROWS, '\n,,,,\n\n') + ',,,,\n'.repeat(50_000),
    'the line ends of old Macs': csv(',', ROWS, '\r'),
    'quotes and spaces': csv(
      ', ',
      ROWS.map((row) => row.map((cell) => `"${cell} "`)),
    ),
    'repeated headings': csv(',', [ROWS[0]!, ROWS[1]!, ROWS[0]!, ROWS[2]!]),
    'a number kept as text': csv().replace('+44 7700 900123', `"=""+447700900123"""`),
    capitals: under('FULL_NAME,E-Mail,MOBILE (work),role,Job Title'),
    Spanish: under('Nombre,Correo electronico,Teléfono,Rol,Puesto').replace('admin', 'Administradora'),
    French: under('Nom,Courriel,Téléphone,Rôle,Poste'),
    Arabic: under('الاسم,البريد الالكتروني,رقم الهاتف,الدور,الوظيفة').replace('admin', 'مسؤول'),
  }),
)('%s: the same people are read', (_, file) => {
  expect(read(file)).toEqual([
    ['Zoé D’Œuvre', 'zoe@example.org', 'admin', 'Cook'],
    ['José Šimek', '+447700900123', undefined, ''],
  ]);
});

test.each([
  ['First name,Last name\nAna,Ruiz', 'Ana Ruiz'],
  ['Nom;Prénom\nRuiz;Ana', 'Ana Ruiz'],
  ['Nombre;Apellido 1;Apellido 2\nAna;Ruiz;Gil', 'Ana Ruiz Gil'],
  ['Full name,Surname\nAna Ruiz,Ruiz', 'Ana Ruiz'],
  ['Nombre;Apellidos\nMartín;Martín', 'Martín Martín'],
  ['Name\nRuiz, Ana', 'Ruiz, Ana'],
])('the name in %j is %s', (file, name) => {
  expect(read(file)).toEqual([[name, undefined, undefined, '']]);
});

test.each([
  ['Staff\n\nName,Phone\nAna,4.48E+11', /^Row 4: .*rounded a number to 4.48E\+11/],
  ['Name;Phone\nAna;4,48E+11\nBo;call me', /^Row 2: .*rounded.*\nRow 3: “call me” is not a phone/],
  ['Name,Email\nAna,ana at work', /^Row 2: .*not an email/],
  ['Name,Username\nAna,ana ruiz', /^Row 2: .*cannot be a username/],
  ['Name,Role\nAna,Cook', /^Row 2: “Cook” is not a role/],
  ['Name,Job\n,Cook', /^Row 2: Enter a name/],
  ['Name,Job\nAna,Cook\nTotal,1', /^Row 3: .*not look like a person/],
  ['Name,Job\nAna,#REF!', /^Row 2: .*error #REF!/],
  ['Name,Job\nRuiz, Ana,Cook', /^Row 2: “Cook” is under no heading/],
  ['Name,Job\nAna,Cook\n"Bo,Pilot\nCy,Mate', /^Row 3 opens a quotation mark/],
  ['Name\n???? ????', /^Row 2: Letters were lost/],
  ['Name\nJosÃ©', /^Row 2: Letters were lost/],
  [Buffer.from('Name\n\xe3\xcd\xe3\xcf \xda\xe1\xed', 'latin1'), /^Row 2: Letters were lost/],
  ['PK\x03\x04\x14\0', /save it as “CSV UTF-8”/],
  ['Ana,ana@example.org', /heading “Name”/],
  ['', /heading “Name”/],
  ['Name,Email\n,\n', /nobody below/],
  [`Name\n${'Ana\n'.repeat(2_001)}`, /at most 2,000 people/],
  [`Name\n${'a'.repeat(700_000)}`, /at most 700 kB/],
])('bad file %# is refused with its row and its cause', (file, message) => {
  expect(read(file)).toMatch(message);
});
