import { limits } from '@/domain/validation/limits';
import { formatBytes } from '../kit/format';

// Compressed, for messages of a line or two.
const MESSAGE_BYTES = 100;
const REQUEST_BYTES = 1_000;

/** Roughly what fetching so many messages costs, in whole kilobytes. */
export function formatCost(messageCount: number): string {
  const bytes = messageCount * MESSAGE_BYTES + Math.ceil(messageCount / limits.messagesPerFetch) * REQUEST_BYTES;
  return formatBytes(Math.ceil(bytes / 1_000) * 1_000);
}
