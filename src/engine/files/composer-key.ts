import type { Upload } from '../store/schema';
import { isInComposer } from './upload';

/**
 * Names a composer, which has its own draft and attached files. The key of a channel's main composer is the channel's
 * id. Any other begins with that and a colon, which in a thread's is followed by the id of the root alone.
 */
export type ComposerKey = string;

export function channelOfComposer(key: ComposerKey): string {
  return key.replace(/:.*/s, '');
}

export function composerKeyOf(channelId: string, threadId?: string): ComposerKey {
  return threadId === undefined ? channelId : `${channelId}:${threadId}`;
}

export function threadOfComposer(key: ComposerKey): string | undefined {
  return /^[^:]+:([^:]+)$/.exec(key)?.[1];
}

export function composerOfUpload({ composerKey, channelId }: Upload): ComposerKey {
  return composerKey ?? channelId;
}

/** The files that are attached there and not yet sent. */
export function uploadsInComposer(uploads: Iterable<Upload>, key: ComposerKey): Upload[] {
  return [...uploads].filter((upload) => composerOfUpload(upload) === key && isInComposer(upload));
}
