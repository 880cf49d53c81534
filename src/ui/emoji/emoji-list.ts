import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import type { Language } from '@/domain/language/languages';
import type { PlainKey } from '@/domain/language/phrase';
import { fold } from '@/domain/messages/search';
import { translator } from '../language/translate';
import generated from './emoji.generated.json';

const MAX_RECENT = 16;
// Many emoji share a word, such as heart or thumb, and these are the ones that people mostly mean by it.
const COMMON = new Set(['👍', '👎', '❤️', '✅', '👀', '😂', '🙏', '👏', '🎉', '🔥', '⚠️']);

export interface Emoji {
  emoji: string;
  /** In English. */
  label: string;
  /** In the person's language, if that is another and Emojibase has it. */
  ownName?: string;
  group: number;
  codes: string[];
  tags: string;
}

const addressesOfNames: Partial<Record<Language, string>> = generated.addressesOfNames;
const translated = new Map<Language, Emoji[]>();
const loading = new Map<Language, Promise<void>>();

/** The English names go on working, and are all that there is until this has succeeded. Callers share one download. */
export function loadEmojiNames(language: Language): Promise<void> {
  const load = loading.get(language) ?? fetchNames(language).finally(() => loading.delete(language));
  loading.set(language, load);
  return load;
}

async function fetchNames(language: Language): Promise<void> {
  const address = addressesOfNames[language];
  if (!address || translated.has(language)) return;
  const names = (await (await fetch(address)).json()) as [name: string, tags: string][];
  const named = generated.list.map((emoji, index) => {
    const [ownName, tags = ''] = names[index] ?? [];
    return { ...emoji, ownName, tags: `${tags} ${emoji.tags}` };
  });
  translated.set(language, named);
}

export function allEmoji(): Emoji[] {
  return translated.get(translator().choice.language) ?? generated.list;
}

/** Undefined if there is none in the person's language. */
export function nameOfEmoji({ label, ownName }: Emoji): string | undefined {
  return translator().choice.language === 'en' ? label : ownName;
}

/** By Unicode's group numbers. */
export const emojiGroups = new Map<number, PlainKey>([
  [0, 'emoji.smileys'],
  [1, 'emoji.people'],
  [3, 'emoji.nature'],
  [4, 'emoji.food'],
  [5, 'emoji.travel'],
  [6, 'emoji.activities'],
  [7, 'emoji.objects'],
  [8, 'emoji.symbols'],
  [9, 'emoji.flags'],
]);

/** Exact names first, then names that begin with the query, then any that hold all its words. */
export function searchEmoji(query: string): Emoji[] {
  const wanted = fold(query).replaceAll(':', '').trim();
  const words = wanted.split(/\s+/);
  const rank = ({ label, ownName = label, codes }: Emoji): number => {
    const names = [fold(ownName), label, ...codes];
    return names.includes(wanted) ? 0 : names.some((name) => name.startsWith(wanted)) ? 1 : 2;
  };
  return allEmoji()
    .filter(({ emoji, label, ownName = '', codes, tags }) => {
      const text = fold(`${emoji} ${ownName} ${label} ${codes.join(' ')} ${tags}`);
      return words.every((word) => text.includes(word));
    })
    .sort(
      (first, second) =>
        rank(first) - rank(second) || Number(COMMON.has(second.emoji)) - Number(COMMON.has(first.emoji)),
    );
}

export function recentEmoji(accountId: string): Emoji[] {
  const stored = readLocal(localKeys.recentEmoji(accountId))?.split(' ') ?? [];
  return stored.flatMap((character) => allEmoji().find(({ emoji }) => emoji === character) ?? []);
}

export function rememberEmoji(accountId: string, used: string): void {
  const recent = new Set([used, ...recentEmoji(accountId).map(({ emoji }) => emoji)]);
  writeLocal(localKeys.recentEmoji(accountId), [...recent].slice(0, MAX_RECENT).join(' '));
}
