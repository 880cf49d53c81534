import { isInComposer } from '../files/upload';
import type { View } from './view';

/** All that would be lost with this device's database, by the name of one. */
export function countUnsentWork({ outbox, drafts, uploads, shelf }: View): Record<string, number> {
  return {
    'unsent change': outbox.items.length,
    draft: [...drafts.values()].filter(({ text }) => text.trim()).length,
    'attached file': [...uploads.values()].filter(isInComposer).length,
    'rescued text': [...shelf.values()].filter(({ content }) => content.kind === 'damaged' && content.text).length,
  };
}
