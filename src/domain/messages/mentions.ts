import { groupBy } from '../primitives/group-by';

/** Mentions everyone in the channel. */
export const EVERYONE = 'everyone';

export type Sigil = '@' | '#';

export interface Named {
  name: string;
}

export interface Mention<Target> {
  start: number;
  end: number;
  target: Target;
}

// With the full-width forms that a Japanese or Chinese keyboard types.
const SIGILS: Record<Sigil, RegExp> = { '@': /[@＠﹫]/g, '#': /[#＃﹟]/g };

export function hasSigil(text: string, sigil: Sigil): boolean {
  return text.search(SIGILS[sigil]) >= 0;
}

/** The form in which names are compared: blind to case and to signs that look alike, but not to accents. */
export function mentionKey(name: string): string {
  if (/^[ -_a-~]*$/.test(name)) return name.toLowerCase();
  return (
    name
      .replace(/[‘’‛ʻʼ′´`׳]/g, "'")
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[‐-―−]/g, '-')
      .replace(/ς/g, 'σ')
      .replace(/i\u0307/g, 'i')
      .replace(/\u200c|\u200d|\ufe0f/g, '')
      .normalize('NFD')
      // Arabic is mostly typed without its vowel signs, and often without the hamza on an alif.
      .replace(/[\u064b-\u0652]|\u0640/g, '')
      .replace(/\u0627[\u0653-\u0655]/g, '\u0627')
  );
}

/** A trie of names. A branch is built when a text first leads into it, so an index is cheap to make. */
export class NameIndex<Target extends Named> {
  #branches: Map<string, NameIndex<Target>> | undefined;
  /** The target whose whole name leads here. Of two with one name, the first counts. */
  readonly target: Target | undefined;

  private constructor(
    private readonly entries: { key: string; target: Target }[],
    private readonly depth: number,
  ) {
    this.target = entries.find(({ key }) => key.length === depth)?.target;
  }

  static of<Target extends Named>(targets: Iterable<Target>): NameIndex<Target> {
    return new NameIndex(
      Array.from(targets, (target) => ({ key: mentionKey(target.name), target })),
      0,
    );
  }

  /** The names that go on with `key`. */
  follow(key: string): NameIndex<Target> | undefined {
    if (key === '') return this;
    const { entries, depth } = this;
    this.#branches ??= new Map(
      Array.from(
        groupBy(entries, (entry) => entry.key.charAt(depth)),
        ([unit, group]) => [unit, new NameIndex(group, depth + 1)],
      ),
    );
    return this.#branches.get(key.charAt(0))?.follow(key.slice(1));
  }
}

/** Where a sigil can begin a mention: not in an email address or a path, but straight after a script without spaces. */
export function mentionStarts(text: string, sigil: Sigil): number[] {
  return Array.from(text.matchAll(SIGILS[sigil]), ({ index }) => index).filter(
    (start) => !/[\w/\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u.test(text.charAt(start - 1)),
  );
}

/** In these scripts, a further letter makes it another name. In Japanese or Korean it is the sentence going on. */
function continuesWord(character: string): boolean {
  return /\w|(?=\p{L})[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Hebrew}\p{Script=Arabic}]/u.test(
    character,
  );
}

function longestNameAt<Target extends Named>(
  text: string,
  start: number,
  names: NameIndex<Target>,
): Mention<Target> | undefined {
  // A letter with its accents, the voicing marks of half-width kana among them.
  const letter = /[^][\p{M}\uff9e\uff9f]{0,8}/uy;
  letter.lastIndex = start + 1;
  let longest: Mention<Target> | undefined;
  for (let branch: NameIndex<Target> | undefined = names, match; branch && (match = letter.exec(text));) {
    branch = branch.follow(mentionKey(match[0]));
    const end = letter.lastIndex;
    if (branch?.target && !continuesWord(text.charAt(end))) longest = { start, end, target: branch.target };
  }
  return longest;
}

/**
 * Finds `@Name` or `#name` in a piece of prose, taking the longest name that fits. The text stays as
 * written, so that a message reads the same in the composer, in a notification and to a bot.
 */
export function findMentions<Target extends Named>(
  prose: string,
  sigil: Sigil,
  names: NameIndex<Target>,
): Mention<Target>[] {
  const found: Mention<Target>[] = [];
  for (const start of mentionStarts(prose, sigil)) {
    const mention = start >= (found.at(-1)?.end ?? 0) && longestNameAt(prose, start, names);
    if (mention) found.push(mention);
  }
  return found;
}
