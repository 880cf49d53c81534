// The scripts that are written from right to left, and the characters that set a direction.
const TURNS_DIRECTION =
  /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

export function turnsDirection(text: string): boolean {
  return TURNS_DIRECTION.test(text);
}

/** Keeps a text whose direction may differ from reordering the line around it. */
export function isolate(text: string, around: 'ltr' | 'rtl' = 'ltr'): string {
  return text && (around === 'rtl' || turnsDirection(text)) ? `\u2068${text}\u2069` : text;
}

/** Keeps a file's extension at its right end, and apart from any digits before it. */
export function isolateFileName(name: string): string {
  if (!turnsDirection(name)) return name;
  const [extension = ''] = /\.\w+$/.exec(name) ?? [];
  return `\u2066${isolate(name.slice(0, name.length - extension.length))}${extension}\u2069`;
}

/** A, B, C, with an Arabic comma after an Arabic name. */
export function joinNames(names: string[]): string {
  return names
    .map((name, index) => (index === names.length - 1 ? name : name + (/\p{Script=Arabic}/u.test(name) ? '، ' : ', ')))
    .join('');
}
