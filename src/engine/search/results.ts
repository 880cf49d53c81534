import { meetsCriteria, type Criteria } from '@/domain/messages/search-criteria';
import type { MessageRow } from '@/domain/rows/row';
import { byOrder } from '../outbox/entry';
import { confirmedMessageView, unsentMessageView, type MessageView } from '../view/message-view';
import type { View } from '../view/view';

/** The matches among `rows` and the messages that wait, as the person sees them. */
export function searchResultsOf(view: View, criteria: Criteria, rows: MessageRow[]): MessageView[] {
  // The person may have been removed from a private channel since it was searched (G9).
  const readable = view.channels.filter((channel) => channel.joined || !channel.private);
  const channels = new Map(readable.map((channel) => [channel.id, channel]));
  const confirmedIds = new Set(rows.map(({ id }) => id));

  const sends = [...view.overlay.sends.values()].flat().sort(byOrder);
  const unsent = sends.reverse().flatMap((entry) => {
    const channel = channels.get(entry.action.channelId);
    return channel && !confirmedIds.has(entry.action.messageId) ? unsentMessageView(view, channel, entry) : [];
  });
  const confirmed = rows.flatMap((row) => {
    const channel = channels.get(row.channelId);
    return channel ? confirmedMessageView(view, channel, row) : [];
  });
  return [...unsent, ...confirmed].filter((message) => meetsCriteria(message, criteria));
}
