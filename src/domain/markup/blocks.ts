import { isBlank } from '../text/clean';
import { gatherCode, indentOf, type Line } from './fences';
import { parseInline, type Inline } from './inline';
import { parseTable, type Table } from './tables';

export type Block =
  | { type: 'paragraph'; children: Inline[] }
  | { type: 'heading'; level: number; children: Inline[] }
  | Table
  | { type: 'codeBlock'; text: string }
  | { type: 'quote'; blocks: Block[] }
  | { type: 'list'; isNumbered: boolean; items: ListItem[] };

export interface ListItem {
  /** As typed: `-`, `3.` or `3)`. */
  marker: string;
  /** Set for an item of a checklist, whose first block is then a paragraph: whether its box was typed ticked. */
  done?: boolean;
  blocks: Block[];
}

// Each level is a level of the page. Deeper markers stay as they were typed.
const MAX_DEPTH = 8;
const TAB_COLUMNS = 4;
const QUOTE = /^>(?: |$)/;
// Not #channel or #1, and not the sign for a number, as in “# of crew” or “# 12”.
const HEADING = /^(?!# +(?:of |\d+\s*$))(#{1,6})[ \t]+(?=[^#\s])/;
const LIST_MARKER = /^([ \t]*)([-*]|(?:0|[1-9]\d{0,8})[.)])[ \t]+/;
// People leave out the dash, and any of the spaces. Not the link [x](…), nor the type []int.
const TASK_MARKER = /^[ \t]*([-*+•]|\d{1,9}[.)])?[ \t]*\[(?: *([x✓✔]?) *\][ \t]+| \])(?=\S)/i;

/** A block, and the index of the first line after it. */
type Parsed = [block: Block, end: number];

interface ItemStart {
  marker: string;
  isNumbered: boolean;
  indent: number;
  text: string;
  done?: boolean;
}

function isEmpty(line: Line | undefined): boolean {
  return typeof line === 'string' && line.trim() === '';
}

function columnsOf(line: Line): number {
  return typeof line === 'string' ? indentOf(line).replaceAll('\t', ' '.repeat(TAB_COLUMNS)).length : line.indent;
}

function outdent(line: Line, columns: number): Line {
  if (typeof line !== 'string') return { ...line, indent: Math.max(0, line.indent - columns) };
  return line.slice(line.startsWith('\t') ? 1 : Math.min(columns, indentOf(line).length));
}

function itemStartAt(lines: Line[], index: number): ItemStart | undefined {
  const [line, next] = [lines[index], lines[index + 1]];
  if (typeof line !== 'string') return undefined;
  const [box, lead = '-', tick] = TASK_MARKER.exec(line) ?? [];
  if (box)
    return {
      marker: lead,
      isNumbered: lead.length > 1,
      indent: columnsOf(line),
      text: line.slice(box.length),
      done: !!tick,
    };
  const [matched, , marker = ''] = LIST_MARKER.exec(line) ?? [];
  if (!matched) return undefined;
  const text = line.slice(matched.length);
  // A dash alone, or a row of them, is no list.
  const hasContent = /[^-*\s]/.test(text) || (typeof next === 'object' && next.indent === Infinity);
  return hasContent ? { marker, isNumbered: marker.length > 1, indent: columnsOf(line), text } : undefined;
}

/** An item goes on over indented lines and, unless it is a task, over any text that follows it without a blank line. */
function endOfItem(lines: Line[], start: number, { indent, done }: ItemStart): number {
  let end = start + 1;
  for (let index = end; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (isEmpty(line)) continue;
    const isInside = columnsOf(line) >= indent + 2;
    const runsOn = index === end && typeof line === 'string' && !QUOTE.test(line) && !itemStartAt(lines, index);
    if (!isInside && !(runsOn && done === undefined)) break;
    end = index + 1;
  }
  return end;
}

function parseList(lines: Line[], start: number, depth: number, isInList: boolean): Parsed | undefined {
  const first = itemStartAt(lines, start);
  // Outside a list, an indented marker is more likely pasted, as in YAML.
  if (!first || (first.indent > 0 && !isInList && first.done === undefined)) return undefined;
  const { isNumbered } = first;
  const items: ListItem[] = [];
  let index = start;
  for (let item: ItemStart | undefined = first; item?.isNumbered === isNumbered; item = itemStartAt(lines, index)) {
    const { marker, indent, text, done } = item;
    const end = endOfItem(lines, index, item);
    const rest = lines.slice(index + 1, end).map((line) => outdent(line, indent + marker.length + 1));
    // A task's first line is its label, even if it reads “> 5 bar”.
    const label: Block[] = done === undefined ? [] : [{ type: 'paragraph', children: parseInline(text.trimEnd()) }];
    const blocks = parseLines(done === undefined ? [text, ...rest] : rest, depth + 1, true);
    items.push({ marker, done, blocks: [...label, ...blocks] });
    index = end;
    while (isEmpty(lines[index])) index++;
  }
  return [{ type: 'list', isNumbered, items }, index];
}

/** Markdown would draw the next line into a quote. In chat that line is the answer. */
function parseQuote(lines: Line[], start: number, depth: number): Parsed | undefined {
  const quoted: string[] = [];
  for (let line = lines[start]; typeof line === 'string' && QUOTE.test(line); line = lines[start + quoted.length])
    quoted.push(line.slice(2));
  if (quoted.length === 0) return undefined;
  const end = start + quoted.length;
  if (quoted.every(isBlank)) return [{ type: 'paragraph', children: [quoted.map(() => '>').join('\n')] }, end];
  return [{ type: 'quote', blocks: parseLines(gatherCode(quoted), depth + 1, false) }, end];
}

function parseHeading(lines: Line[], index: number): Parsed | undefined {
  const line = lines[index];
  if (typeof line !== 'string') return undefined;
  const [matched, signs = ''] = HEADING.exec(line) ?? [];
  const words = matched ? line.slice(matched.length).trimEnd() : '';
  return isBlank(words)
    ? undefined
    : [{ type: 'heading', level: signs.length, children: parseInline(words) }, index + 1];
}

/** Lines that cannot be drawn as a table stay together as text, so that none of them is tried again. */
function parseRows(lines: Line[], start: number): Parsed | undefined {
  const found = parseTable(lines, start);
  if (!found) return undefined;
  const [table, end] = found;
  if (table) return [table, end];
  const typed = lines.slice(start, end).filter((line) => typeof line === 'string');
  return [{ type: 'paragraph', children: parseInline(typed.join('\n')) }, end];
}

function parseLines(lines: Line[], depth: number, isInList: boolean): Block[] {
  const blocks: Block[] = [];
  let paragraph: string[] = [];
  const endParagraph = (): void => {
    if (paragraph.length > 0) blocks.push({ type: 'paragraph', children: parseInline(paragraph.join('\n').trimEnd()) });
    paragraph = [];
  };
  for (let index = 0; index < lines.length;) {
    const line = lines[index] ?? '';
    const parsed: Parsed | undefined =
      typeof line !== 'string'
        ? [{ type: 'codeBlock', text: line.code }, index + 1]
        : depth < MAX_DEPTH
          ? (parseQuote(lines, index, depth) ??
            parseRows(lines, index) ??
            parseHeading(lines, index) ??
            parseList(lines, index, depth, isInList))
          : undefined;
    if (parsed) {
      endParagraph();
      blocks.push(parsed[0]);
    } else if (typeof line === 'string' && (paragraph.length > 0 || !isEmpty(line))) {
      paragraph.push(line);
    }
    index = parsed?.[1] ?? index + 1;
  }
  endParagraph();
  return blocks;
}

/**
 * The one reading of a message's markup, for the screen, mentions, summaries and link previews. What is not markup
 * stays as it was typed. A CommonMark library drops indentation and words, and is too large for the first screen.
 */
export function parseMarkup(text: string): Block[] {
  return parseLines(gatherCode(text.split(/\r\n?|\n/)), 0, false);
}
