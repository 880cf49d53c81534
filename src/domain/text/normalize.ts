// Unicode's limit for stream-safe text (UAX #15), which no script comes near.
const LONGEST_RUN_OF_MARKS = 30;
const GRAPHEME_JOINER = '\u034F';

/**
 * `String.normalize` sorts each run of combining marks in quadratic time: 20,000 of them take a second. This breaks
 * longer runs up first, as stream-safe text does, and leaves any other text to come out the same.
 */
export function normalize(text: string, form: 'NFC' | 'NFKC' | 'NFKD'): string {
  if (text.length <= LONGEST_RUN_OF_MARKS || !/[\u0300-\uffff]/.test(text)) return text.normalize(form);
  // The two half-width sound marks are letters that decompose into marks.
  const mark = String.raw`(?:(?!${GRAPHEME_JOINER})[\p{M}\uFF9E\uFF9F])`;
  const longRun = new RegExp(`${mark}{${LONGEST_RUN_OF_MARKS}}(?=${mark})`, 'gu');
  return text.replace(longRun, `$&${GRAPHEME_JOINER}`).normalize(form);
}
