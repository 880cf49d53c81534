import { CsvError, parse } from 'csv-parse/sync';
import { phrase } from '@/domain/language/phrase';
import { rosterLimits } from '@/domain/roster/limits';
import { CodedError } from '@/domain/validation/errors';
import { decodeRoster } from './decode';
import { columnOf, type Column } from './vocabulary';

/** A tab comes first, so that a file of one column keeps the comma in “Ruiz, Ana”. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** How far down the headings may be, in lines that are not empty. */
const TITLE_LINES = 20;
// Far above any real roster, and low enough for a wrong file to be refused at once.
const MAX_LINES = 20_000;
const MAX_HEADINGS_LENGTH = 5_000;

export interface TableRow {
  /** As a spreadsheet numbers it. */
  row: number;
  cells: string[];
}

export interface Table {
  headings: string[];
  columns: (Column | undefined)[];
  rows: TableRow[];
}

function columnsIn(cells: string[]): Column[] {
  const columns = cells.flatMap((cell) => columnOf(cell) ?? []);
  return columns.includes('name') || columns.includes('first') ? columns : [];
}

/** Undefined unless a line near the top names the people's column. */
function findHeadings(text: string, separators: string[]): { delimiter: string; count: number } | undefined {
  const lines = text
    .split(/[\r\n]+/, MAX_LINES)
    .filter((line) => /\p{L}/u.test(line))
    .slice(0, TITLE_LINES);
  const readings = lines.flatMap((line) =>
    separators.map((delimiter) => ({
      delimiter,
      count: columnsIn(line.slice(0, MAX_HEADINGS_LENGTH).split(delimiter)).length,
    })),
  );
  return readings.filter(({ count }) => count > 0).sort((first, second) => second.count - first.count)[0];
}

function tooManyPeople(): CodedError {
  return new CodedError('BAD_USER_INPUT', phrase('refusal.rosterTooLong', { most: rosterLimits.people }), 'file');
}

function splitRows(text: string, delimiter: string): TableRow[] {
  // csv-parse makes an error for each row of another width, even when it allows them.
  if (text.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES) throw tooManyPeople();
  try {
    const options = { delimiter, record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, relax_quotes: true };
    return parse(text, { ...options, ltrim: true })
      .map((cells, index) => ({ row: index + 1, cells: cells.map((cell) => cell.trim()) }))
      .filter(({ cells }) => cells.some(Boolean));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.rosterQuote', { row: Number(error.records) + 1 }), 'file');
  }
}

/** The rows below the headings, whatever stands above those and whatever separates the cells. */
export function readTable(file: Buffer): Table {
  const whole = decodeRoster(file);
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const body = whole.slice(hint.length);
  // Some programs fill a sheet to its end with empty rows.
  let end = body.length;
  while (end > 0 && /[\s,;|]/.test(body.charAt(end - 1))) end--;
  const text = body.slice(0, end);

  const found = findHeadings(text, declared ? [declared, ...SEPARATORS] : SEPARATORS);
  const all = found ? splitRows(text, found.delimiter) : [];
  const counts = all.slice(0, 2 * TITLE_LINES).map(({ cells }) => columnsIn(cells).length);
  const start = counts.indexOf(Math.max(1, ...counts));
  const headings = all[start]?.cells;
  if (!headings) throw new CodedError('BAD_USER_INPUT', 'refusal.rosterNoHeadings', 'file');

  // Lists that were joined repeat their headings.
  const rows = all.slice(start + 1).filter(({ cells }) => cells.some((cell, at) => cell && cell !== headings[at]));
  if (rows.length === 0) throw new CodedError('BAD_USER_INPUT', 'refusal.rosterEmpty', 'file');
  if (rows.length > rosterLimits.people) throw tooManyPeople();
  return { headings, columns: headings.map(columnOf), rows };
}
