import { wordSplitterFor } from './split-words';
import { diffWords, type Hunk } from './word-diff';

/** Changes that are closer than this read as one phrase, which neither side wrote. */
const MIN_WORDS_BETWEEN = 2;

/** A hunk, and the stretch of the base in which it may have been made. */
interface Change extends Hunk {
  from: number;
  to: number;
}

/** Among repeated words, a diff can only guess which were added or removed, so the change covers them all. */
function changesBetween(base: string[], changed: string[]): Change[] {
  let shift = 0;
  return diffWords(base, changed).map((hunk) => {
    const growth = hunk.words.length - (hunk.end - hunk.start);
    const [longer, startShift, endShift] = growth > 0 ? [changed, shift, shift + growth] : [base, 0, 0];
    const repeatsAfter = (index: number): boolean => growth !== 0 && longer[index] === longer[index + Math.abs(growth)];
    shift += growth;

    let { start: from, end: to } = hunk;
    while (from > 0 && repeatsAfter(from - 1 + startShift)) from--;
    while (to < base.length && repeatsAfter(to + endShift - Math.abs(growth))) to++;
    return { ...hunk, from, to };
  });
}

function areApart(first: Change, second: Change): boolean {
  return Math.max(second.from - first.to, first.from - second.to) >= MIN_WORDS_BETWEEN;
}

/** True for the same change, and for an addition at the end that begins with the other. */
function includes(change: Change, other: Change, baseLength: number): boolean {
  return (
    change.start === other.start &&
    change.end === other.end &&
    (change.words.length === other.words.length || change.start === baseLength) &&
    other.words.every((word, index) => word === change.words[index])
  );
}

/** Three-way merge by word. Returns null wherever the result could say what neither side said. */
export function mergeText(base: string, local: string, remote: string): string | null {
  if (local === remote || local === base) return remote;
  if (remote === base) return local;

  const split = wordSplitterFor([base, local, remote]);
  // With a space before it, the first word stays the same word when another is put in front.
  const wordsOf = (text: string): string[] => split(` ${text}`);
  const words = wordsOf(base);
  const ours = changesBetween(words, wordsOf(local));
  const theirs = changesBetween(words, wordsOf(remote));

  const kept = new Set([...ours, ...theirs]);
  for (const our of ours) {
    for (const their of theirs) {
      if (includes(our, their, words.length)) kept.delete(their);
      else if (includes(their, our, words.length)) kept.delete(our);
      else if (!areApart(our, their)) return null;
    }
  }

  let merged = '';
  let index = 0;
  for (const change of [...kept].sort((first, second) => first.start - second.start)) {
    merged += words.slice(index, change.start).join('') + change.words.join('');
    index = change.end;
  }
  return (merged + words.slice(index).join('')).slice(1);
}
