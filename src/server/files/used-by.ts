// What a file belongs to, which also decides who may read it.

const MESSAGE = 'message:';

export function usedByMessage(messageId: string): string {
  return MESSAGE + messageId;
}

export function messageIdIn(usedBy: string): string {
  return usedBy.slice(MESSAGE.length);
}
