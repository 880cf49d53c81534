import { v5 as uuidv5 } from 'uuid';

const NAMESPACE = '7d0f5c52-6a43-4b0e-9f3e-2f1b8a6c4d19';
const PREFIX = 'dm-';

/** A conversation's id derives from its members, so two people who start one offline end up in the same one. */
export function conversationIdOf(userIds: string[]): string {
  return PREFIX + uuidv5([...new Set(userIds)].sort().join(), NAMESPACE);
}

export function isConversationId(channelId: string): boolean {
  return channelId.startsWith(PREFIX);
}

/** Nobody leaves, or is removed from, the channel of everyone or a direct conversation. */
export function hasFixedMembers({ general, participants }: { general: unknown; participants: unknown }): boolean {
  return Boolean(general) || Boolean(participants);
}
