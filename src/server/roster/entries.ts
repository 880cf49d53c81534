import { phrase } from '@/domain/language/phrase';
import { fold } from '@/domain/messages/search';
import { cleanName, countCharacters } from '@/domain/text/clean';
import { nameSchema, parseInput } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import { parseLogin, type Login } from '@/domain/workspace/logins';
import { checkPersonName } from '@/domain/workspace/names';
import type { Role } from '@/domain/workspace/roles';
import { isGarbled } from './decode';
import { noteRefusal, quoted, refuseRow, type Problem } from './problems';
import { readTable, type Table, type TableRow } from './table';
import { roleOf, type Column } from './vocabulary';

/** One person, as the file has them. */
export interface Entry {
  row: number;
  name: string;
  /** The first is what a new account signs in with. */
  logins: Login[];
  role: Role | undefined;
  profile: { job: string; site: string; phone: string };
  channels: string;
}

export interface Roster {
  entries: Entry[];
  problems: Problem[];
  ignoredColumns: string[];
}

type Cells = (column: Column) => string[];

const LONGEST_CELL = 2_000;
const NO_VALUE = /^(?:[-–—]+|n\/a|null)$/i;
const SCIENTIFIC = /^\+?\d(?:[.,]\d+)?e\+?\d+$/i;

/** Spreadsheets keep a number as text by an apostrophe before it, or by a formula around it. */
function valueOf(cell: string): string {
  const value = cleanName(cell.replace(/^="(.*)"$/, '$1').replace(/^'(?=[\d+=@-])/, ''));
  return NO_VALUE.test(value) ? '' : value;
}

function textOf(value = ''): string {
  if (isGarbled(value)) refuseRow(phrase('refusal.rosterGarbled', { value: quoted(value) }));
  if (/^#(?:[A-Z/0]+[!?]|N\/A)$/.test(value)) refuseRow(phrase('refusal.rosterFormula', { value }));
  const most = limits.profileFieldCharacters;
  if (countCharacters(value) > most) refuseRow(phrase('refusal.rosterCellTooLong', { value: quoted(value), most }));
  return value;
}

/** Beside a last name, “Nombre” is a first name. Beside a first name, “Nom” is a last name. */
function nameIn(cells: Cells, columns: Table['columns']): string {
  const [whole = '', first = '', last = ''] = [cells('name')[0], cells('first')[0], cells('last').join(' ')].map(
    textOf,
  );
  const hasBoth = columns.includes('first') && columns.includes('last');
  const isWhole =
    whole !== '' && (hasBoth || (whole.includes(' ') && ` ${fold(whole)} `.includes(` ${fold(first || last)} `)));
  const name = parseInput(nameSchema, isWhole ? whole : [first, whole, last].join(' '));
  checkPersonName(name);
  // A line of totals, or a cell that has slipped.
  if (!/\p{L}/u.test(name) || /^(?:(?:grand |sub)?tota(?:l|ux)\b|المجموع|الإجمالي|[#=])|\S@\S+\.\S/iu.test(name))
    refuseRow(phrase('refusal.rosterNotAName', { value: quoted(name) }));
  return name;
}

const notALogin = {
  email: 'refusal.rosterNotAnEmail',
  username: 'refusal.rosterNotAUsername',
  login: 'refusal.rosterNotAUsername',
  phone: 'refusal.rosterNotAPhone',
} as const;

function loginIn(cells: Cells, column: keyof typeof notALogin): Login[] {
  const value = textOf(cells(column)[0]);
  if (!value) return [];
  if (SCIENTIFIC.test(value)) refuseRow(phrase('refusal.rosterRounded', { value }));
  // A link that was copied, and a number that was given decimals.
  const login = parseLogin(value.replace(/^mailto:|^.*<(?=.+>$)|(?<=@.+)>$|(?<=^\d{6,})[.,]00?$/gi, ''));
  const isRight = column === 'email' || column === 'phone' ? login?.kind === column : true;
  if (!login || !isRight || /[,;<>]/.test(login.text)) refuseRow(phrase(notALogin[column], { value: quoted(value) }));
  return [login];
}

function roleIn(cells: Cells): Role | undefined {
  const [value] = cells('role');
  if (!value) return undefined;
  return roleOf(value) ?? refuseRow(phrase('refusal.rosterNotARole', { value: quoted(value) }));
}

function entryOf({ row, cells: all }: TableRow, { columns }: Table): Entry {
  const stray = all.slice(columns.length).find(Boolean);
  if (stray) refuseRow(phrase('refusal.rosterStrayCell', { value: quoted(stray) }));
  const cells: Cells = (column) =>
    all
      .filter((_, at) => columns[at] === column)
      .map((cell) => {
        if (cell.length > LONGEST_CELL)
          refuseRow(phrase('refusal.rosterCellTooLong', { value: quoted(cell), most: LONGEST_CELL }));
        return valueOf(column === 'channels' ? cell.replace(/[\r\n]+/g, ',') : cell);
      })
      .filter(Boolean);
  return {
    row,
    name: nameIn(cells, columns),
    logins: (['login', 'email', 'username', 'phone'] as const).flatMap((column) => loginIn(cells, column)),
    role: roleIn(cells),
    profile: { job: textOf(cells('job')[0]), site: textOf(cells('site')[0]), phone: cells('phone')[0] ?? '' },
    channels: cells('channels').join(','),
  };
}

/** Throws if the file is no roster at all. */
export function readRoster(file: Buffer): Roster {
  const table = readTable(file);
  const ignoredColumns = table.headings.filter((heading, at) => heading && !table.columns[at]).map(quoted);
  const roster: Roster = { entries: [], problems: [], ignoredColumns };
  for (const row of table.rows) {
    try {
      roster.entries.push(entryOf(row, table));
    } catch (error) {
      noteRefusal(roster.problems, row.row, error);
    }
  }
  return roster;
}
