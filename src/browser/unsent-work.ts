import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';
import { readUnfinishedEdits } from './unfinished-edits';

/** All that would be lost with this device's data, by the name of one. */
export function countUnsentWork({ accountId, outbox, drafts, uploads, shelf }: View): Record<string, number> {
  return {
    'unsent change': outbox.items.length,
    draft: [...drafts.values()].filter(({ text }) => text.trim()).length,
    'unfinished edit': readUnfinishedEdits(accountId).size,
    'attached file': [...uploads.values()].filter(isInComposer).length,
    'rescued text': [...shelf.values()].filter(({ content }) => content.kind === 'damaged' && content.text).length,
  };
}
