import type { MessageRecord } from '../db/tables';
import type { Topic } from '../sync/commits/commit';

/** What has happened to a message. `linked` means that its text may have a new link to preview. */
export interface MessageEvent {
  type: 'sent' | 'linked' | 'deleted';
  /** For a deletion, as it was before. */
  message: MessageRecord;
}

/** Push notifications and link previews listen to these, so messages know of neither. */
export const messageEvents: Topic<MessageEvent> = Symbol('message events');
