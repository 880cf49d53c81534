import { addressesIn, plainTextOf } from '@/domain/markup/words';
import { fold } from '@/domain/messages/search';
import { holdsTerm } from '@/domain/messages/search-terms';
import { charactersOf, cutText } from '@/domain/text/clean';

const LEAD_IN = 40;
const LENGTH = 160;

export interface Run {
  isMarked: boolean;
  text: string;
}

function patternOf(term: string): RegExp {
  return new RegExp(term.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll(' ', '\\s+'), 'g');
}

/** Which characters lie in a match. Folding changes lengths, so each is folded by itself. */
function markMatches(characters: string[], terms: string[]): boolean[] {
  const pieces = characters.map(fold);
  const owners: number[] = [];
  pieces.forEach(({ length }, index) => {
    for (let count = 0; count < length; count++) owners.push(index);
  });
  const folded = pieces.join('');
  const marks = characters.map(() => false);
  for (const term of terms) {
    for (const { index: at, 0: match } of folded.matchAll(patternOf(term))) {
      const last = owners[at + match.length - 1] ?? characters.length;
      marks.fill(true, owners[at], Math.max(last + 1, owners[at + match.length] ?? characters.length));
    }
  }
  return marks;
}

/** The words as they are drawn. A link's address follows them if a term is only there, to show why it was found. */
function wordsOf(text: string, terms: string[]): string {
  const words = plainTextOf(text);
  const folded = fold(words);
  const unseen = terms.filter((term) => !holdsTerm(folded, term));
  if (unseen.length === 0) return words;
  return [words, ...addressesIn(text).filter((address) => unseen.some((term) => fold(address).includes(term)))].join(
    ' ',
  );
}

/** The part of a plain text around its first match, with the matches marked. */
export function runsAroundMatch(plain: string, terms: string[]): Run[] {
  // Splitting a long text into whole characters is slow, so the match is sought among code points.
  const codePoints = [...plain];
  const match = Math.max(0, markMatches(codePoints, terms).indexOf(true));
  const before = cutText(codePoints.slice(Math.max(0, match - 2 * LEAD_IN), match).join(''), LEAD_IN, 'end');
  const characters = charactersOf(before + cutText(codePoints.slice(match).join(''), LENGTH));
  const marks = markMatches(characters, terms);

  const runs: Run[] = match > LEAD_IN ? [{ isMarked: false, text: '…' }] : [];
  characters.forEach((character, index) => {
    const isMarked = marks[index] ?? false;
    const run = runs.at(-1);
    if (run?.isMarked === isMarked) run.text += character;
    else runs.push({ isMarked, text: character });
  });
  return runs;
}

export function excerptOf(markup: string, terms: string[]): Run[] {
  return runsAroundMatch(wordsOf(markup, terms), terms);
}
