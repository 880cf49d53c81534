import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';
import { readUnfinishedEdits } from '../storage/unfinished-edits';

export type UnsentKind = 'changes' | 'drafts' | 'edits' | 'files' | 'recordings' | 'rescuedTexts' | 'versions';

/** Counts what would be lost with this device's data. The view does not hold recordings. */
export function countUnsentWork(
  { accountId, outbox, drafts, uploads, recoverable }: View,
  recordings: number,
): Record<UnsentKind, number> {
  const kept = Array.from(recoverable.values(), ({ content }) => content);
  return {
    changes: outbox.items.length,
    drafts: [...drafts.values()].filter(({ text, content }) => text.trim() || content).length,
    edits: readUnfinishedEdits(accountId).size,
    files: [...uploads.values()].filter(isInComposer).length,
    recordings,
    rescuedTexts: kept.filter((content) => content.kind === 'damaged' && content.text).length,
    // A setting that lost takes a tap to choose again, which is not worth a warning.
    versions: kept.filter(({ kind }) => kind === 'message' || kind === 'profile').length,
  };
}
