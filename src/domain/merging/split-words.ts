/** A letter of a script that puts no spaces between words. */
const UNSPACED = '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Mymr}\\p{sc=Tibt}]';
const HAS_UNSPACED = new RegExp(UNSPACED, 'u');
// A number stays with its unit, so that 2月28日 is one word, as 02-28 is.
const MAY_BEGIN_WORD = new RegExp(`(?<![\\s\\p{Nd}])(?!\\p{Nd})${UNSPACED}`, 'uy');
const CLAUSE_START = new RegExp(`(?<=\\p{P})(?=${UNSPACED})`, 'u');
const SPACED_WORD = /\s*\S+|\s+/g;

// The segmenter copies its whole input for each word, which takes most of a second for the longest message.
const MAX_SEGMENTED_LENGTH = 1_500;

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

function byDictionary(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { index } of segmenter.segment(text)) {
    MAY_BEGIN_WORD.lastIndex = index;
    if (index === 0 || !MAY_BEGIN_WORD.test(text)) continue;
    parts.push(text.slice(start, index));
    start = index;
  }
  return [...parts, text.slice(start)];
}

/**
 * Returns a function that splits each of `texts` by the same rule, so that their words can be compared.
 * A word is the run between spaces, with the spaces before it. Scripts without spaces are split by a
 * dictionary, or in long texts only at punctuation.
 */
export function wordSplitterFor(texts: string[]): (text: string) => string[] {
  const isShort = texts.every(({ length }) => length <= MAX_SEGMENTED_LENGTH);
  const bySpaces = (text: string): string[] => text.match(SPACED_WORD) ?? [];
  return (text) => {
    if (!HAS_UNSPACED.test(text)) return bySpaces(text);
    return (isShort ? byDictionary(text) : text.split(CLAUSE_START)).flatMap(bySpaces);
  };
}
