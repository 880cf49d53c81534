import { backtickRuns } from './code-spans';
import type { Line } from './fences';
import { parseInline, type Inline } from './inline';

export type Alignment = 'start' | 'center' | 'end';

/** Rows keep the cells they were typed with. Padding them would let a short text make a vast table. */
export interface Table {
  type: 'table';
  alignments: Alignment[];
  head: Inline[][] | null;
  rows: Inline[][][];
}

const MAX_COLUMNS = 30;
// A phone turns two hyphens into a dash.
const RULE_CELL = /^:?[-–—=]+:?$/;
// As database consoles draw around their results.
const BORDER = /^\s*\+(?:[-=]+\+)+\s*$/;

/** Undefined for a line without a bar between cells. A bar in code or after a backslash is text. */
function cellsOf(line: Line | undefined): string[] | undefined {
  if (typeof line !== 'string' || !line.includes('|')) return undefined;
  const text = line.trim();
  const codeEnds = new Map(backtickRuns(text).map(({ start, closedAt }) => [start, closedAt]));
  const cells: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    index = codeEnds.get(index) ?? index;
    if (text[index] !== '|' || text[index - 1] === '\\') continue;
    if (index > 0) cells.push(text.slice(start, index));
    start = index + 1;
  }
  if (start < text.length) cells.push(text.slice(start));
  return start > 0 && cells.length > 0 ? cells.map((cell) => cell.trim().replaceAll('\\|', '|')) : undefined;
}

/** Of the line under a table's head. Undefined for any other line. */
function alignmentsOf(line: Line | undefined): Alignment[] | undefined {
  const cells = typeof line === 'string' ? cellsOf(line.replaceAll('+', '|')) : undefined;
  if (!cells?.every((cell) => RULE_CELL.test(cell))) return undefined;
  return cells.map((cell) => (!cell.endsWith(':') ? 'start' : cell.startsWith(':') ? 'center' : 'end'));
}

function isBorder(line: Line | undefined): boolean {
  return typeof line === 'string' && BORDER.test(line);
}

/** With bars on both sides and between cells, a line is a row even without a rule. */
function isEnclosed(line: Line | undefined): boolean {
  return typeof line === 'string' && /^\s*\|[^|].*\|\s*$/.test(line) && (cellsOf(line)?.length ?? 0) > 1;
}

/** The table that begins at `start`, and the index of the line after it. One that is too wide is null. */
export function parseTable(lines: Line[], start: number): [table: Table | null, end: number] | undefined {
  const top = isBorder(lines[start]) ? start + 1 : start;
  const first = cellsOf(lines[top]);
  if (!first) return undefined;
  const alignments = alignmentsOf(lines[top + 1]);
  if (!alignments && !(isEnclosed(lines[top]) && isEnclosed(lines[top + 1]))) return undefined;

  const rows = [first];
  let end = top + (alignments ? 2 : 1);
  for (; end < lines.length; end++) {
    const cells = cellsOf(lines[end]);
    if (cells) rows.push(cells);
    else if (!isBorder(lines[end])) break;
  }
  const hasWords = rows.some((cells) => cells.some((cell) => /[^-\s]/.test(cell)));
  if (!hasWords || rows.some(({ length }) => length > MAX_COLUMNS)) return [null, end];
  const parsed = rows.map((cells) => cells.map(parseInline));
  const head = (alignments && parsed.shift()) ?? null;
  // Markdown has no table without a head, so people leave it blank.
  return [{ type: 'table', alignments: alignments ?? [], head: first.some(Boolean) ? head : null, rows: parsed }, end];
}
