// The scripts that are written from right to left, and the characters that set a direction.
const TURNS_DIRECTION =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

/** Keeps a text whose direction may differ from reordering the line around it. */
export function isolate(text: string, around: 'ltr' | 'rtl' = 'ltr'): string {
  return text && (around === 'rtl' || TURNS_DIRECTION.test(text)) ? `\u2068${text}\u2069` : text;
}
