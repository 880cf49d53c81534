import { isBlank } from '../text/clean';
import { backtickRuns } from './code-spans';

/** A line of text, or a whole block of code. Code that begins after text has an `indent` of Infinity. */
export type Line = string | { code: string; indent: number };

// Any other word after a fence may be part of what was said, so it is shown.
const LANGUAGE =
  /^(bash|c|c#|c\+\+|console|cpp|cs|csharp|css|csv|dart|diff|dockerfile|go|graphql|html|ini|java|javascript|js|json|jsx|kotlin|lua|markdown|md|perl|php|plaintext|powershell|py|python|r|rb|rs|ruby|rust|scala|scss|sh|shell|sql|swift|text|toml|ts|tsx|txt|typescript|xml|yaml|yml|zsh)$/i;

interface Fence {
  before: string;
  marker: string;
  after: string;
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

function fenceAt(line: string, start: number, length: number): Fence {
  return { before: line.slice(0, start), marker: line.slice(start, start + length), after: line.slice(start + length) };
}

function findOpening(line: string): Fence | undefined {
  // A quote's fences are found once its markers are gone.
  if (!/```|~~~/.test(line) || /^[ \t]*> /.test(line)) return undefined;
  const [, indent = '', tildes, word = ''] = /^([ \t]*)(~{3,}) ?(\w*) *$/.exec(line) ?? [];
  if (tildes && (word === '' || LANGUAGE.test(word))) return fenceAt(line, indent.length, tildes.length);
  const run = backtickRuns(line).find(({ length, closedAt }) => length >= 3 && closedAt === undefined);
  const fence = run && fenceAt(line, run.start, run.length);
  // A sentence can speak of a fence, as in: type ```, then the code.
  return fence && (isBlank(fence.before) || !/^[.,;:)"']/.test(fence.after)) ? fence : undefined;
}

/** A fence inside a line of code, as in print("```"), closes nothing. */
function findClosing(line: string, opening: string): Fence | undefined {
  if (!line.includes(opening)) return undefined;
  const indent = indentOf(line).length;
  for (const { index, 0: marker } of line.matchAll(/`{3,}|~{3,}/g)) {
    if (!marker.startsWith(opening)) continue;
    const fence = fenceAt(line, index, marker.length);
    if (index === indent ? !LANGUAGE.test(fence.after) : /^[.,;:!?]*(\s|[^ -~]|$)/.test(fence.after)) return fence;
  }
  return undefined;
}

/** The lines from the opening fence in `lines[start]` to the closing one, or else to the end. */
function readCode(lines: string[], start: number, opening: Fence): { inside: string[]; closing?: Fence } {
  const inside: string[] = [];
  for (let index = start; index < lines.length; index++) {
    const line = index === start ? opening.after : (lines[index] ?? '');
    const closing = findClosing(line, opening.marker);
    inside.push(closing ? closing.before : line);
    if (closing) return { inside, closing };
  }
  return { inside };
}

/** Without the language's name, and without the margin that the code shares with its fences. */
function codeOf([first = '', ...rest]: string[], margin: string): string {
  const hasMargin = rest.every((line) => line.startsWith(margin) || isBlank(line));
  const body = rest.map((line) => (hasMargin ? line.slice(margin.length) : line)).join('\n');
  const hidesFirst = isBlank(first) || (LANGUAGE.test(first.trim()) && !isBlank(body));
  return (hidesFirst ? body : `${first.trimStart()}\n${body}`).trimEnd();
}

/** Puts each block of code in the place of its lines. Text before or after a fence becomes a line of its own. */
export function gatherCode(typed: string[]): Line[] {
  const lines = [...typed];
  const gathered: Line[] = [];
  // Remembered, or each of many unclosed fences would read to the end.
  let shortestUnclosed = Infinity;
  for (let index = 0; index < lines.length;) {
    const line = lines[index] ?? '';
    const opening = findOpening(line);
    const followsText = opening !== undefined && !isBlank(opening.before);
    if (!opening || (followsText && opening.marker.length >= shortestUnclosed)) {
      gathered.push(line);
      index++;
      continue;
    }
    const { inside, closing } = readCode(lines, index, opening);
    if (followsText && !closing) {
      shortestUnclosed = opening.marker.length;
      continue;
    }

    const end = index + inside.length;
    const code = codeOf(inside, indentOf((followsText && closing ? closing : opening).before));
    if (isBlank(code)) {
      gathered.push(...lines.slice(index, end));
      index = end;
      continue;
    }
    if (followsText) gathered.push(opening.before);
    gathered.push({ code, indent: followsText ? Infinity : opening.before.length });
    index = end;
    if (closing && !isBlank(closing.after)) lines[--index] = closing.after.trimStart();
  }
  return gathered;
}
