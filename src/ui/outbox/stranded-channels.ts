import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';

/** Those with text or files in a composer that can no longer be opened. */
export function strandedChannelIds({ channels, drafts, uploads }: View): string[] {
  const withText = [...drafts].flatMap(([channelId, { text }]) => (text.trim() ? channelId : []));
  const withFiles = [...uploads.values()].filter(isInComposer).map(({ channelId }) => channelId);
  return [...new Set([...withText, ...withFiles])].filter(
    (channelId) => !channels.some(({ id, joined, archived }) => id === channelId && joined && !archived),
  );
}
