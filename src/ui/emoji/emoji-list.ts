import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import { fold } from '@/domain/messages/search';
import list from './emoji.generated.json';

const MAX_RECENT = 16;

export interface Emoji {
  emoji: string;
  label: string;
  group: number;
  codes: string[];
  tags: string;
}

export const allEmoji: Emoji[] = list;

/** By Unicode's group numbers. */
export const emojiGroups = new Map([
  [0, 'Smileys'],
  [1, 'People'],
  [3, 'Nature'],
  [4, 'Food and drink'],
  [5, 'Travel and places'],
  [6, 'Activities'],
  [7, 'Objects'],
  [8, 'Symbols'],
  [9, 'Flags'],
]);

/** Exact names first, then names that begin with the query, then any that hold all its words. */
export function searchEmoji(query: string): Emoji[] {
  const wanted = fold(query).replaceAll(':', '').trim();
  const words = wanted.split(/\s+/);
  const rank = ({ label, codes }: Emoji): number => {
    const names = [label, ...codes];
    return names.includes(wanted) ? 0 : names.some((name) => name.startsWith(wanted)) ? 1 : 2;
  };
  return allEmoji
    .filter(({ emoji, label, codes, tags }) => {
      const text = fold(`${emoji} ${label} ${codes.join(' ')} ${tags}`);
      return words.every((word) => text.includes(word));
    })
    .sort((first, second) => rank(first) - rank(second));
}

export function recentEmoji(accountId: string): Emoji[] {
  const stored = readLocal(localKeys.recentEmoji(accountId))?.split(' ') ?? [];
  return stored.flatMap((character) => allEmoji.find(({ emoji }) => emoji === character) ?? []);
}

export function rememberEmoji(accountId: string, used: string): void {
  const recent = new Set([used, ...recentEmoji(accountId).map(({ emoji }) => emoji)]);
  writeLocal(localKeys.recentEmoji(accountId), [...recent].slice(0, MAX_RECENT).join(' '));
}
