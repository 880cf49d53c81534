import { matchesTerms, newestFirst, SEARCH_RESULTS, termsOf, type Search } from '@/domain/messages/search';
import type { MessageRow } from '@/domain/rows/row';
import { byOrder } from '../outbox/entry';
import { confirmedMessageView, unsentMessageView, type MessageView } from '../view/message-view';
import type { View } from '../view/view';

/** Puts the device's and the server's matches together, as the person sees them with what still waits. */
export function searchResultsOf(
  view: View,
  { query, channelId, authorId }: Search,
  found: MessageRow[],
): MessageView[] {
  const channels = new Map(view.channels.filter(({ joined }) => joined).map((channel) => [channel.id, channel]));
  // A waiting edit can make a match of a message that is none as stored. Those lie in the pages in memory, if anywhere.
  const edited = [...view.pages.values()].flatMap(
    (page) => page?.messages.filter(({ id }) => view.overlay.edits.has(id)) ?? [],
  );
  const rows = new Map(
    [...found, ...edited].sort((first, second) => first.seq - second.seq).map((row) => [row.id, row]),
  );

  const sends = [...view.overlay.sends.values()].flat().sort(byOrder);
  const unsent = sends.reverse().flatMap((entry) => {
    const channel = channels.get(entry.action.channelId);
    return channel && !rows.has(entry.action.messageId) ? unsentMessageView(view, channel, entry) : [];
  });
  const confirmed = [...rows.values()].sort(newestFirst).flatMap((row) => {
    const channel = channels.get(row.channelId);
    return channel ? confirmedMessageView(view, channel, row) : [];
  });

  const terms = termsOf(query);
  return [...unsent, ...confirmed]
    .filter(
      (message) =>
        !message.deleted &&
        (!channelId || message.channelId === channelId) &&
        (!authorId || message.authorId === authorId),
    )
    .filter((message) => matchesTerms(message, terms))
    .slice(0, SEARCH_RESULTS);
}
