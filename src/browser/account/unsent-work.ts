import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';
import { readUnfinishedEdits } from '../storage/unfinished-edits';

/** Counts what would be lost with this device's data. Each key is a singular noun for the screen. */
export function countUnsentWork({ accountId, outbox, drafts, uploads, shelf }: View): Record<string, number> {
  const shelved = Array.from(shelf.values(), ({ content }) => content);
  return {
    'unsent change': outbox.items.length,
    draft: [...drafts.values()].filter(({ text }) => text.trim()).length,
    'unfinished edit': readUnfinishedEdits(accountId).size,
    'attached file': [...uploads.values()].filter(isInComposer).length,
    'rescued text': shelved.filter((content) => content.kind === 'damaged' && content.text).length,
    // A setting that lost takes a tap to choose again, which is not worth a warning.
    'set-aside version': shelved.filter(({ kind }) => kind === 'message' || kind === 'profile').length,
  };
}
