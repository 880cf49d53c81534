import { EVERYONE } from '@/domain/mentions';
import type { View } from '@/engine/view/view';
import { wordsOf } from '../kit/name-search';
import type { Deferred } from '../overlays/load-deferred';

const MAX_SUGGESTIONS = 6;
const BEING_TYPED = /(?<![^\s(])([@#:])([^\s@#:]*(?: [^\s@#:]+){0,4})$/;
// It leaves :D, :-P and :30 alone.
const START_OF_A_CODE = /^([a-z][\w+-]+|[+-]1)$/i;

export interface Suggestion {
  key: string;
  label: string;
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

function namedLike<Item extends { name: string }>(items: Iterable<Item>, typed: string): Item[] {
  const wanted = wordsOf(typed);
  const place = ({ name }: Item): number => ` ${wordsOf(name)}`.indexOf(` ${wanted}`);
  return [...items].filter((item) => place(item) >= 0).sort((first, second) => place(first) - place(second));
}

function peopleLike(view: View, channelId: string, typed: string): Suggestion[] {
  const members = view.channels.find(({ id }) => id === channelId)?.members ?? [];
  const isHere = (id: string): boolean => members.some(({ userId }) => userId === id);
  const people = namedLike(
    [...view.people.values()].filter(({ id, active }) => active && id !== view.accountId),
    typed,
  )
    .sort((first, second) => Number(isHere(second.id)) - Number(isHere(first.id)))
    .map(({ id, name }) => ({
      key: id,
      label: name,
      userId: id,
      note: isHere(id) ? undefined : 'Not in this conversation',
      insert: `@${name} `,
    }));
  const everyone = namedLike([{ name: EVERYONE }], typed).map(({ name }) => ({
    key: name,
    label: name,
    symbol: '@',
    note: 'Notifies all who are here',
    insert: `@${name} `,
  }));
  return [...people, ...everyone];
}

export function completionFor(
  view: View,
  channelId: string,
  beforeCaret: string,
  parts: Deferred | null,
): Completion | null {
  const [matched, sigil, typed = ''] = BEING_TYPED.exec(beforeCaret.slice(-100)) ?? [];
  if (!matched) return null;

  let suggestions: Suggestion[] = [];
  if (sigil === '@') suggestions = peopleLike(view, channelId, typed);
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
    suggestions = parts.searchEmoji(typed).map(({ emoji, codes, label }) => ({
      key: emoji,
      label: codes[0] ? `:${codes[0]}:` : label,
      symbol: emoji,
      insert: `${emoji} `,
    }));
  }
  const whole = suggestions.find(({ insert }) => insert.toLowerCase() === `${matched.toLowerCase()} `);
  const others = suggestions.filter((suggestion) => suggestion !== whole);
  if (others.length === 0) return null;
  return {
    start: beforeCaret.length - matched.length,
    suggestions: (whole ? [whole, ...others] : others).slice(0, MAX_SUGGESTIONS),
    isTypedOut: whole !== undefined,
  };
}
