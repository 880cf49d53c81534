import { proseOf } from '@/domain/markup/words';
import { EVERYONE, mentionKey, mentionStarts, type Sigil } from '@/domain/messages/mentions';
import type { View } from '@/engine/view/view';
import { oncePerRow, wordsOf } from '../kit/name-search';
import { t } from '../language/translate';
import type { Deferred } from '../overlays/load-deferred';
import { describePerson } from '../people/person-details';

const MAX_SUGGESTIONS = 6;
// Longer than any name.
const LOOK_BACK = 100;
const START_OF_A_NAME = /^(?:\S+(?:[^\S\n]\S+){0,4})?$/;
const EMOJI_CODE = /(?<![^\s(]):[^\s:]*$/;
// A noncharacter, which no text holds.
const PROBE = '\uFDD0';
// Does not match :D, :-P or :30.
const START_OF_A_CODE = /^(\p{L}[\p{L}\d_+-]+|[+-]1)$/u;

export interface Suggestion {
  key: string;
  label: string;
  /** A person's job and site, or whatever else tells them from a namesake. */
  details?: string;
  note?: string;
  userId?: string;
  symbol?: string;
  insert: string;
}

export interface Completion {
  /** Where the text to be replaced begins. It ends at the caret. */
  start: number;
  suggestions: Suggestion[];
  /** The first suggestion is what was typed, so Enter has nothing to complete, and sends. */
  isTypedOut: boolean;
}

/** Who will read what is being written. */
export interface Audience {
  channelId: string;
  /** It is a reply that the channel will not show. */
  staysInThread: boolean;
  mayCallEveryone: boolean;
}

const spacedWordsOf = oncePerRow(({ name }: { name: string }) => ` ${wordsOf(mentionKey(name))}`);

function namedLike<Item extends { name: string }>(items: Iterable<Item>, typed: string): Item[] {
  const wanted = ` ${wordsOf(mentionKey(typed))}`;
  return Array.from(items, (item) => ({ item, index: spacedWordsOf(item).indexOf(wanted) }))
    .filter(({ index }) => index >= 0)
    .sort((first, second) => first.index - second.index)
    .map(({ item }) => item);
}

function peopleLike(view: View, { channelId, staysInThread, mayCallEveryone }: Audience, typed: string): Suggestion[] {
  const members = view.channels.find(({ id }) => id === channelId)?.members ?? [];
  const here = new Set(members.map(({ userId }) => userId));
  const notHere = t('composer.notHere');
  const people = namedLike(
    [...view.people.values()].filter(({ id, active, bot }) => active && !bot && id !== view.accountId),
    typed,
  )
    .sort((first, second) => Number(here.has(second.id)) - Number(here.has(first.id)))
    .map(({ id, name }) => ({
      key: id,
      label: name,
      userId: id,
      note: here.has(id) ? undefined : notHere,
      insert: `@${name} `,
    }));
  const everyone = namedLike(mayCallEveryone ? [{ name: EVERYONE }] : [], typed).map(({ name }) => ({
    key: name,
    label: name,
    symbol: '@',
    note: t(staysInThread ? 'composer.everyoneInThread' : 'composer.everyone'),
    insert: `@${name} `,
  }));
  return [...people, ...everyone];
}

interface AroundCaret {
  before: string;
  after: string;
}

/** The sigil nearest to the caret that begins an emoji's code, or a name that would count as a mention there. */
function findBeingTyped({ before, after }: AroundCaret): { sigil: Sigil | ':'; start: number } | undefined {
  const offset = Math.max(0, before.length - LOOK_BACK);
  const tail = before.slice(offset);
  const code = EMOJI_CODE.exec(tail);
  if (code) return { sigil: ':', start: offset + code.index };

  const [nearest] = (['@', '#'] as const)
    .flatMap((sigil) => mentionStarts(tail, sigil).map((start) => ({ sigil, start: offset + start })))
    .sort((first, second) => second.start - first.start);
  if (!nearest || !START_OF_A_NAME.test(before.slice(nearest.start + 1))) return undefined;
  const completed = `${before.slice(0, nearest.start + 1)}${PROBE} ${after}`;
  return proseOf(completed).some((prose) => prose.includes(PROBE)) ? nearest : undefined;
}

export function completionFor(
  view: View,
  audience: Audience,
  text: AroundCaret,
  parts: Deferred | null,
): Completion | null {
  const beingTyped = findBeingTyped(text);
  if (!beingTyped) return null;
  const { sigil, start } = beingTyped;
  const typed = text.before.slice(start + 1);

  let suggestions: Suggestion[] = [];
  if (sigil === '@') suggestions = peopleLike(view, audience, typed);
  // Digits alone are more often the number of something.
  if (sigil === '#' && !/^\d+$/.test(typed)) {
    const channels = view.channels.filter(({ participants, archived }) => !participants && !archived);
    suggestions = namedLike(channels, typed).map(({ id, name }) => ({
      key: id,
      label: name,
      symbol: '#',
      insert: `#${name} `,
    }));
  }
  if (sigil === ':' && parts && view.settings['chat.emojiSuggestions'] && START_OF_A_CODE.test(typed)) {
    suggestions = parts.searchEmoji(typed).map(({ emoji, codes, label, ownName }) => ({
      key: emoji,
      label: ownName ?? (codes[0] ? `:${codes[0]}:` : label),
      symbol: emoji,
      insert: `${emoji} `,
    }));
  }
  const typedKey = mentionKey(`${sigil}${typed} `);
  const whole = suggestions.filter(({ insert }) => mentionKey(insert) === typedKey);
  const others = suggestions.filter((suggestion) => !whole.includes(suggestion));
  // A name that several people bear still has to be picked.
  const isTypedOut = whole.length === 1;
  if (suggestions.length === Number(isTypedOut)) return null;
  const shown = [...whole, ...others].slice(0, Math.max(MAX_SUGGESTIONS, whole.length));
  return {
    start,
    suggestions: shown.map((each) => (each.userId ? { ...each, details: describePerson(view, each.userId) } : each)),
    isTypedOut,
  };
}
