import { createHash } from 'node:crypto';
import { v5 as uuidv5 } from 'uuid';

export type SourceKind = 'slack' | 'whatsapp';

// Stored data depends on these for good: they are how a later import knows what an earlier one has brought.

const NAMESPACE = 'b6a1f0de-3c55-4f0a-8d27-5e9c41a7c802';
const ERASED = 'erased:';

function digest(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}

/** For `import_people` and `import_channels`. */
export function sourceKeyOf(kind: SourceKind, key: string): string {
  return `${kind}:${key}`;
}

/** Takes the place of an erased person's source key, which can be their name or number. */
export function erasedKeyOf(sourceKey: string): string {
  return sourceKey.startsWith(ERASED) ? sourceKey : ERASED + digest(sourceKey, 32);
}

export function derivedIdOf(workspaceId: string, what: 'person' | 'channel', sourceKey: string): string {
  return uuidv5(`${workspaceId} ${what} ${sourceKey}`, NAMESPACE);
}

/**
 * Gives the ids of one channel's messages, from their keys. They name no account and no channel here, which a merge can
 * change. A key that fits is kept as it is, so that rising keys fill the index in order.
 */
export function messageIdsOf(kind: SourceKind, channelKey: string): (messageKey: string) => string {
  const prefix = `i${digest(sourceKeyOf(kind, channelKey), 14)}`;
  return (key) =>
    /^[a-z\d.]{1,32}$/i.test(key) ? `${prefix}-${key.replaceAll('.', '-')}` : `${prefix}_${digest(key, 24)}`;
}

/** A message that is too much for one has several parts. The first has the message's own id. */
export function partIdOf(messageId: string, index: number): string {
  return index === 0 ? messageId : `${messageId}_${index}`;
}

/** For the deleted message that takes the place of a root which this channel lacks. */
export function standInIdOf(rootId: string, channelId: string): string {
  return `${rootId}_r${digest(channelId, 8)}`;
}

/** Names a file until its bytes are stored, under a random id. */
export function fileTagOf(messageId: string, fileKey: string): string {
  return digest(`${messageId} ${fileKey}`, 32);
}
