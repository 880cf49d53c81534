import type { MessageRecord } from '../db/tables';
import type { Topic } from '../sync/commits/commit';

/**
 * What has happened to a message. `linked` means that its text may have a new link to preview. An order is not `sent`
 * but `asked`, and that again with each edit, repeat and reminder.
 */
export interface MessageEvent {
  type: 'sent' | 'asked' | 'linked' | 'deleted';
  /** For a deletion, as it was before. */
  message: MessageRecord;
  /** For the deletion of an order, those who had yet to answer it. */
  outstandingIds?: string[];
}

/** Push notifications and link previews listen to these, so messages know of neither. */
export const messageEvents: Topic<MessageEvent> = Symbol('message events');
