import type { FailureClass } from '@/engine/failures';
import { isEntryOf, type Entry } from '@/engine/outbox/entry';
import type { OutboxItem } from '@/engine/view/outbox-view';

const reasons: Record<FailureClass, string> = {
  network: 'The server could not be reached.',
  rate_limit: 'The server asked for a pause.',
  server_error: 'The server had a problem with it.',
  auth: 'You need to sign in again.',
  validation: 'The server refused it.',
  conflict: 'It was also changed on another device.',
};

export function reasonOf({ entry, standing }: OutboxItem): string {
  if (standing === 'blocked') return 'It needs an earlier change that did not go through.';
  if (entry.conflict?.deleted) return 'It was deleted before your edit arrived.';
  return entry.failure ? (entry.failure.message ?? reasons[entry.failure.class]) : '';
}

export function textOf(entry: Entry): string | null {
  return isEntryOf(entry, 'sendMessage', 'editMessage') ? entry.action.text : null;
}
