import { composerOfUpload, type ComposerKey } from '@/engine/files/composer-key';
import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';

/** Those that hold text, a position or files. */
export function draftedComposers({ drafts, uploads }: View): ComposerKey[] {
  const withText = [...drafts].flatMap(([key, { text, content }]) => (text.trim() || content ? key : []));
  const withFiles = [...uploads.values()].filter(isInComposer).map(composerOfUpload);
  return [...new Set([...withText, ...withFiles])];
}
