import { countCharacters, cutText, isBlank } from '@/domain/text/clean';
import { limits } from '@/domain/validation/limits';

// A longer run of backticks is no fence, which bounds what closing and reopening one can add.
const OPENING = /^[ \t]*(`{3,20}|~{3,20})(?![`~])[^`]*$/;
const ROOM_FOR_A_FENCE = 21;

/** The marker of the block of code that the text ends in, if any. */
function openFenceOf(text: string): string | undefined {
  let open: string | undefined;
  for (const line of text.split('\n')) {
    if (!open) open = OPENING.exec(line)?.[1];
    else if (line.trimStart().startsWith(open) || line.trimEnd().endsWith(open)) open = undefined;
  }
  return open;
}

/** At a paragraph, a line or a word, if that leaves the piece at least half full. */
function firstPieceOf(text: string): { piece: string; next: number } {
  const longest = cutText(text, limits.messageCharacters - ROOM_FOR_A_FENCE);
  for (const gap of ['\n\n', '\n', ' ']) {
    const end = longest.lastIndexOf(gap);
    if (end > longest.length / 2) return { piece: longest.slice(0, end), next: end + gap.length };
  }
  return { piece: longest, next: longest.length };
}

function fits(text: string): boolean {
  const most = limits.messageCharacters;
  return text.length <= most || (text.length <= 2 * most && countCharacters(text) <= most);
}

/** Texts that each fit a message, and lose only the white space between them. Code is closed, and opened again. */
export function splitText(text: string): string[] {
  if (fits(text)) return [text];
  const pieces: string[] = [];
  let rest = text;
  while (!fits(rest)) {
    const { piece, next } = firstPieceOf(rest);
    const fence = openFenceOf(piece);
    pieces.push(fence ? `${piece}\n${fence}` : piece);
    rest = (fence ? `${fence}\n` : '') + rest.slice(next);
  }
  return [...pieces, rest].filter((piece) => !isBlank(piece));
}
