// The markup has no escapes, since people type backslashes as text. What is converted from another chat's markup is
// kept plain by signs that no app draws.

/** Counts as a space, so the marker before it opens nothing and the one after it closes nothing. */
export const INERT = '\ufeff';

/** Counts as no space. It parts two markers, and keeps a line from beginning a list, a heading or a table. */
export const JOINER = '\u2060';

/** For the screen, so that a command copied from it still runs. */
export function withoutGuards(text: string): string {
  return text.replace(/[\ufeff\u2060]/g, '');
}
