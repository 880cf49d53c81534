import { EVERYONE } from '@/domain/mentions';
import { fold } from '@/domain/search';
import type { View } from '@/engine/view/view';
import type { Deferred } from '../overlays/load-deferred';

const MAX_SUGGESTIONS = 6;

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
}

function namedLike<Item extends { name: string }>(items: Iterable<Item>, typed: string): Item[] {
  const wanted = fold(typed);
  const place = ({ name }: Item): number =>
    ` ${fold(name).replace(/[-_]/g, ' ')}`.indexOf(` ${wanted.replace(/[-_]/g, ' ')}`);
  // A name that is typed out needs no help, and Enter should send.
  return [...items]
    .filter((item) => place(item) >= 0 && item.name !== typed)
    .sort((first, second) => place(first) - place(second));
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
  const [matched, sigil, typed = ''] = /(?<!\S)([@#:])([^\s@#:]*(?: [^\s@#:]+)?)$/.exec(beforeCaret.slice(-100)) ?? [];
  if (!matched) return null;

  let suggestions: Suggestion[] = [];
  if (sigil === '@') suggestions = peopleLike(view, channelId, typed);
  if (sigil === '#') {
    const channels = view.channels.filter(({ participants, archived }) => !participants && !archived);
    suggestions = namedLike(channels, typed).map(({ id, name }) => ({
      key: id,
      label: name,
      symbol: '#',
      insert: `#${name} `,
    }));
  }
  // Two letters at least, so that :) and :D are left alone.
  if (sigil === ':' && parts && view.settings['chat.emojiSuggestions'] && /^[\w+-]{2,}$/.test(typed)) {
    suggestions = parts.searchEmoji(typed).map(({ emoji, codes, label }) => ({
      key: emoji,
      label: codes[0] ? `:${codes[0]}:` : label,
      symbol: emoji,
      insert: `${emoji} `,
    }));
  }
  return suggestions.length > 0
    ? { start: beforeCaret.length - matched.length, suggestions: suggestions.slice(0, MAX_SUGGESTIONS) }
    : null;
}
