import type { MessageRow } from '../rows/row';

type Marked = Pick<MessageRow, 'deleted' | 'content' | 'thread'>;

/** The content of a message that retention has removed. Deleting leaves none, and older apps see just a deleted message. */
export const EXPIRED = { type: 'expired', version: 1 };

export function isExpired({ deleted, content }: Marked): boolean {
  return deleted && content?.type === EXPIRED.type;
}

/** No timeline shows it. An expired root stays for as long as it has replies. */
export function isGone(message: Marked): boolean {
  return isExpired(message) && !message.thread?.count;
}

/** A device has removed it by its own clock, and the server has yet to agree. */
export function isPresumedExpired(message: Marked): boolean {
  return isExpired(message) && message.content?.presumed === true;
}
