import { sql } from 'kysely';
import { fold, isPlainAscii, newestFirst, SEARCH_RESULTS, searchableText, termsOf, type Search } from '@/domain/search';
import type { MessageRow } from '@/domain/rows';
import { activeMemberships } from '../channels/queries';
import type { Database, MessageRecord } from '../db/tables';
import type { Viewer } from '../services';
import { attachmentsOf, toMessageRow } from './message-row';
import { messagesIn } from './queries';

/** Null where the database's own lower() gives the same, which saves storing most texts twice. */
export function searchTextOf(message: MessageRecord): string | null {
  const { text } = message;
  const attachments = attachmentsOf(message);
  return attachments.length === 0 && isPlainAscii(text) ? null : fold(searchableText({ text, attachments }));
}

export async function searchMessages(
  db: Database,
  viewer: Viewer,
  { query, channelId, authorId }: Search,
): Promise<MessageRow[]> {
  // Any character stands for an apostrophe, since texts stored by earlier releases have kept its shape.
  const patterns = termsOf(query).map((term) => `%${term.replace(/[!%_]/g, '!$&').replace(/(?<=.)'(?=.)/g, '_')}%`);
  const found: MessageRow[] = [];
  for (const membership of await activeMemberships(db, viewer.userId)) {
    if (channelId && channelId !== membership.channel_id) continue;
    let matches = messagesIn(db, membership).selectAll().where('deleted', '=', 0);
    if (authorId) matches = matches.where('author_id', '=', authorId);
    for (const pattern of patterns)
      matches = matches.where(sql<boolean>`coalesce(search_text, lower(text)) like ${pattern} escape '!'`);
    found.push(...(await matches.orderBy('position', 'desc').limit(SEARCH_RESULTS).execute()).map(toMessageRow));
  }
  return found.sort(newestFirst).slice(0, SEARCH_RESULTS);
}
