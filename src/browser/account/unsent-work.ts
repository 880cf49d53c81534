import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';
import { readUnfinishedEdits } from '../storage/unfinished-edits';

/** Counts what would be lost with this device's data. Each key is a singular noun for the screen. */
export function countUnsentWork({ accountId, outbox, drafts, uploads, recoverable }: View): Record<string, number> {
  const kept = Array.from(recoverable.values(), ({ content }) => content);
  return {
    'unsent change': outbox.items.length,
    draft: [...drafts.values()].filter(({ text }) => text.trim()).length,
    'unfinished edit': readUnfinishedEdits(accountId).size,
    'attached file': [...uploads.values()].filter(isInComposer).length,
    'rescued text': kept.filter((content) => content.kind === 'damaged' && content.text).length,
    // A setting that lost takes a tap to choose again, which is not worth a warning.
    'set-aside version': kept.filter(({ kind }) => kind === 'message' || kind === 'profile').length,
  };
}
