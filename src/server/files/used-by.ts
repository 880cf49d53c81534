// What a file belongs to, which also decides who may read it.

const MESSAGE = 'message:';

export function usedByMessage(messageId: string): string {
  return MESSAGE + messageId;
}

/** Empty, and so no message's, for a file that something else uses. Nobody may read that. */
export function messageIdIn(usedBy: string): string {
  return usedBy.startsWith(MESSAGE) ? usedBy.slice(MESSAGE.length) : '';
}

/** An uploaded export, or a file from one that awaits its message. */
export function usedByImport(key: string): string {
  return `import:${key}`;
}

/** A file of a deleted message that is on record. Only an export reads it. */
export function usedByRecord(messageId: string): string {
  return `record:${messageId}`;
}
