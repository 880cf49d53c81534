/** Mentions everyone in the channel. */
export const EVERYONE = 'everyone';

const CODE_BLOCK = /^ {0,3}(`{3,}|~{3,})[^`\n]*\n[^]*?(?:^ {0,3}\1|(?![^]))/gm;
const INLINE_CODE = /(?<!`)(`+)(?!`)[^]*?(?<!`)\1(?!`)/g;

export interface Named {
  name: string;
}

/**
 * Finds `@Name` or `#name` in plain text, taking the longest name that fits. Mentions are stored as
 * written, so that a message reads the same in the composer, in a notification and to a bot.
 */
export function findMentions<Target extends Named>(
  text: string,
  sigil: '@' | '#',
  targets: Iterable<Target>,
): { start: number; end: number; target: Target }[] {
  if (!text.includes(sigil)) return [];
  // Of two with one name, the first counts.
  const all = [...targets].reverse();
  const byName = new Map(all.map((target) => [target.name.toLowerCase(), target]));
  const lengths = [...new Set(all.map(({ name }) => name.length))].sort((first, second) => second - first);
  const found: { start: number; end: number; target: Target }[] = [];
  for (const { index: start } of text.matchAll(new RegExp(`(?<![\\w/])${sigil}`, 'g'))) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    for (const end of lengths.map((length) => start + 1 + length)) {
      const target = end <= text.length && byName.get(text.slice(start + 1, end).toLowerCase());
      if (!target || /[\w\p{Script=Latin}\p{Script=Cyrillic}]/u.test(text[end] ?? '')) continue;
      found.push({ start, end, target });
      break;
    }
  }
  return found;
}

/** Backticks on different lines may be in different paragraphs, and a mention too many is better than one missed. */
function withoutCode(text: string): string {
  return text.replace(CODE_BLOCK, ' ').replace(INLINE_CODE, (code) => (code.includes('\n') ? code : ' '));
}

/**
 * Reads a text once, and then tells of any person whether it mentions them. It takes all the workspace's people, so
 * that `@Deck crew` is not read as `@Deck`.
 */
export function mentionsIn(text: string, people: Iterable<Named>): (person: Named) => boolean {
  const found = text.includes('@') ? findMentions(withoutCode(text), '@', [...people, { name: EVERYONE }]) : [];
  const names = new Set(found.map(({ target }) => target.name.toLowerCase()));
  return ({ name }) => names.has(EVERYONE) || names.has(name.toLowerCase());
}
