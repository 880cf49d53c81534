import { diffArrays } from 'diff';

/** Replaces the base's words from `start` up to `end` with `text`. */
export interface Hunk {
  start: number;
  end: number;
  text: string;
}

// The diff costs the square of this at worst. Beyond it, the changed stretch counts as one rewrite.
const MAX_EDIT_LENGTH = 600;

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

/** Words, spaces and punctuation, also in scripts that put no spaces between words. */
export function splitWords(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function singleHunk(base: string[], changed: string[]): Hunk {
  const shorter = Math.min(base.length, changed.length);
  let start = 0;
  while (start < shorter && base[start] === changed[start]) start++;
  let tail = 0;
  while (tail < shorter - start && base.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  return { start, end: base.length - tail, text: changed.slice(start, changed.length - tail).join('') };
}

export function diffWords(base: string[], changed: string[]): Hunk[] {
  const parts = diffArrays(base, changed, { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return [singleHunk(base, changed)];

  const hunks: Hunk[] = [];
  let index = 0;
  for (const part of parts) {
    const end = part.added ? index : index + part.value.length;
    if (part.added || part.removed) {
      const text = part.added ? part.value.join('') : '';
      const previous = hunks.at(-1);
      const between = previous ? base.slice(previous.end, index).join('') : '';
      // Spaces match by chance, so a rewritten phrase would otherwise fall apart into words.
      if (previous && between.trim() === '') {
        previous.text += between + text;
        previous.end = end;
      } else {
        hunks.push({ start: index, end, text });
      }
    }
    index = end;
  }
  return hunks;
}
