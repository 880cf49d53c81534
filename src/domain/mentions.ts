/** Mentions everyone in the channel. */
export const EVERYONE = 'everyone';

const CODE = /^```[^`\n]*\n[^]*?(?:^```|(?![^]))|(`{1,3})[^`\n]+\1/gm;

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
  const byLength = [...targets].sort((first, second) => second.name.length - first.name.length);
  const found: { start: number; end: number; target: Target }[] = [];
  for (const { index: start } of text.matchAll(new RegExp(`(?<![\\w/])${sigil}`, 'g'))) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    const target = byLength.find(({ name }) => {
      const end = start + 1 + name.length;
      return (
        text.slice(start + 1, end).toLowerCase() === name.toLowerCase() &&
        !/[\w\p{Script=Latin}\p{Script=Cyrillic}]/u.test(text[end] ?? '')
      );
    });
    if (target) found.push({ start, end: start + 1 + target.name.length, target });
  }
  return found;
}

/** Takes all the workspace's people, so that `@Deck crew` is not read as `@Deck`. Code mentions nobody. */
export function mentionsPerson(text: string, person: Named, people: Iterable<Named>): boolean {
  const names = [person.name.toLowerCase(), EVERYONE];
  return findMentions(text.replace(CODE, ' '), '@', [...people, { name: EVERYONE }]).some(({ target }) =>
    names.includes(target.name.toLowerCase()),
  );
}
