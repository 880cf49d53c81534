import { composerOfUpload, type ComposerKey } from '@/engine/files/composer-key';
import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';

/** Those that hold text or files. */
export function draftedComposers({ drafts, uploads }: View): ComposerKey[] {
  const withText = [...drafts].flatMap(([key, { text }]) => (text.trim() ? key : []));
  const withFiles = [...uploads.values()].filter(isInComposer).map(composerOfUpload);
  return [...new Set([...withText, ...withFiles])];
}
