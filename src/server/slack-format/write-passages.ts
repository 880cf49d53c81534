import { parseMarkup } from '@/domain/markup/blocks';
import { INERT, JOINER } from '@/domain/markup/guards';
import { isBlank } from '@/domain/text/clean';
import type { Passage, Span } from './spans';
import { fenceFor, withoutEveryone, writeSpans } from './write-spans';

// What follows it stands after a space, as it did at the start of the line.
const NO_BLOCK = JOINER + INERT;
const MAY_BEGIN_A_BLOCK = /^[ \t]*[-*+•>#[~\d]/;

function withoutBlankEnds(lines: string[]): string[] {
  const hasWords = (line: string): boolean => !isBlank(line);
  return lines.slice(Math.max(0, lines.findIndex(hasWords)), lines.findLastIndex(hasWords) + 1);
}

/** Lines that Slack showed as they were typed, and that our markup must not take for a list, a heading or a table. */
function withoutBlocks(lines: string[]): string[] {
  const hasBars = lines.filter((line) => line.includes('|')).length > 1;
  const isBlock = (text: string): boolean => parseMarkup(text).some(({ type }) => type !== 'paragraph');
  const isTable = hasBars && isBlock(lines.join('\n'));
  // A fence is one only with a line after it.
  return lines.map((line) =>
    (isTable && /[|+]/.test(line)) || (MAY_BEGIN_A_BLOCK.test(line) && isBlock(`${line.trimStart()}\n.`))
      ? NO_BLOCK + line
      : line,
  );
}

function proseLines(spans: Span[]): string[] {
  return withoutBlankEnds(writeSpans(spans, withoutBlocks));
}

/** `margins` holds where the text of each list that is open begins, and is kept up to date. */
function itemLines({ depth, marker, spans }: Extract<Passage, { kind: 'item' }>, margins: number[]): string[] {
  const [first = '', ...rest] = proseLines(spans);
  margins.length = Math.min(margins.length, depth);
  const start = `${' '.repeat(margins.at(-1) ?? 0)}${marker} `;
  margins.push(start.length);
  const words = /[^-*\s]/.test(first) ? first : NO_BLOCK + first;
  return [start + words, ...rest.map((line) => ' '.repeat(start.length) + line)];
}

function linesOf(passage: Passage, margins: number[]): string[] {
  if (passage.kind === 'item') return itemLines(passage, margins);
  if ('text' in passage) {
    if (passage.kind === 'markdown') return withoutBlankEnds(withoutEveryone(passage.text).split('\n'));
    const [fence, code] = [fenceFor(passage.text, 3), withoutBlankEnds(passage.text.split('\n'))];
    return code.length > 0 ? [fence, ...code, fence] : [];
  }
  const lines = proseLines(passage.spans);
  if (passage.kind === 'heading') return lines.map((line) => `## ${line.replace(/^#/, `${JOINER}#`)}`);
  return passage.kind === 'quote' ? lines.map((line) => `> ${line}`) : lines;
}

export function writePassages(passages: Passage[]): string {
  let text = '';
  let margins: number[] = [];
  let last: Passage['kind'] | undefined;
  for (const passage of passages) {
    const { kind } = passage;
    const lines = linesOf(passage, margins).join('\n');
    if (!lines) continue;
    const endsList = last === 'item' && kind !== 'item';
    // Without a blank line, text would run on in the item or the paragraph before it.
    const isApart = endsList || (kind !== 'item' && kind === last) || kind === 'markdown' || last === 'markdown';
    if (last) text += isApart ? '\n\n' : '\n';
    text += endsList && /^\s/.test(lines) ? JOINER + lines : lines;
    if (endsList) margins = [];
    last = kind;
  }
  // A guard counts as a space, and one after a fence has to stay.
  const trimmed = text.trimEnd();
  return text.includes(INERT, trimmed.length) && trimmed.endsWith('`') ? trimmed + INERT : trimmed;
}
