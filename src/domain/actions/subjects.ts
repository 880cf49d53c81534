// Entries of the outbox store these, so they cannot change.

export function messageSubject(messageId: string): string {
  return `message:${messageId}`;
}

export function channelSubject(channelId: string): string {
  return `channel:${channelId}`;
}

export function settingSubject(key: string): string {
  return `setting:${key}`;
}
