import type { Upload } from '../store/schema';

/**
 * Names a composer, which has its own draft and attached files. The key of a channel's main composer is the channel's
 * id. Any other begins with that and a colon.
 */
export type ComposerKey = string;

export function channelOfComposer(key: ComposerKey): string {
  return key.replace(/:.*/s, '');
}

export function composerOfUpload({ composerKey, channelId }: Upload): ComposerKey {
  return composerKey ?? channelId;
}
