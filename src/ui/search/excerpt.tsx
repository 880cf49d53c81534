import type { ReactNode } from 'react';
import { fold } from '@/domain/search';

const LEAD_IN = 40;
const LENGTH = 200;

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
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + term.length)) {
      marks.fill(true, owners[at], owners[at + term.length] ?? characters.length);
    }
  }
  return marks;
}

/** The part of a text around its first match, with the matches marked. */
export function Excerpt({ text, terms }: { text: string; terms: string[] }): ReactNode {
  const characters = [...text];
  const marks = markMatches(characters, terms);
  const start = Math.max(0, marks.indexOf(true) - LEAD_IN);
  const runs: { isMarked: boolean; text: string }[] = [];
  characters.slice(start, start + LENGTH).forEach((character, index) => {
    const isMarked = marks[start + index] ?? false;
    const run = runs.at(-1);
    if (run?.isMarked === isMarked) run.text += character;
    else runs.push({ isMarked, text: character });
  });
  return (
    <bdi className="line-clamp-2 text-left text-sm wrap-anywhere">
      {start > 0 && '…'}
      {runs.map((run, index) => (run.isMarked ? <mark key={index}>{run.text}</mark> : run.text))}
    </bdi>
  );
}
