import { diffArrays } from 'diff';

/** Replaces the base's words from `start` up to `end` with `words`. */
export interface Hunk {
  start: number;
  end: number;
  words: string[];
}

// The diff costs this many passes over the text at worst. Beyond it, the changed stretch counts as one rewrite.
const MAX_EDIT_LENGTH = 100;

function singleHunk(base: string[], changed: string[]): Hunk {
  const shorter = Math.min(base.length, changed.length);
  let start = 0;
  while (start < shorter && base[start] === changed[start]) start++;
  let tail = 0;
  while (tail < shorter - start && base.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  return { start, end: base.length - tail, words: changed.slice(start, changed.length - tail) };
}

export function diffWords(base: string[], changed: string[]): Hunk[] {
  const parts = diffArrays(base, changed, { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return [singleHunk(base, changed)];

  const hunks: Hunk[] = [];
  let index = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? index : index + value.length;
    if (added || removed) {
      const { start, words } = (hunks.at(-1)?.end === index && hunks.pop()) || { start: index, words: [] };
      hunks.push({ start, end, words: added ? [...words, ...value] : words });
    }
    index = end;
  }
  return hunks;
}
