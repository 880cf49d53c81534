import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';
import { readUnfinishedEdits } from '../storage/unfinished-edits';

export type UnsentKind = 'changes' | 'drafts' | 'edits' | 'files' | 'rescuedTexts' | 'versions';

/** Counts what would be lost with this device's data. */
export function countUnsentWork({ accountId, outbox, drafts, uploads, recoverable }: View): Record<UnsentKind, number> {
  const kept = Array.from(recoverable.values(), ({ content }) => content);
  return {
    changes: outbox.items.length,
    drafts: [...drafts.values()].filter(({ text }) => text.trim()).length,
    edits: readUnfinishedEdits(accountId).size,
    files: [...uploads.values()].filter(isInComposer).length,
    rescuedTexts: kept.filter((content) => content.kind === 'damaged' && content.text).length,
    // A setting that lost takes a tap to choose again, which is not worth a warning.
    versions: kept.filter(({ kind }) => kind === 'message' || kind === 'profile').length,
  };
}
