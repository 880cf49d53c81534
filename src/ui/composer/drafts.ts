import { isInComposer } from '@/engine/files/upload';
import type { View } from '@/engine/view/view';

/** Those with text or files in their composer. */
export function draftedChannelIds({ drafts, uploads }: View): string[] {
  const withText = [...drafts].flatMap(([channelId, { text }]) => (text.trim() ? channelId : []));
  const withFiles = [...uploads.values()].filter(isInComposer).map(({ channelId }) => channelId);
  return [...new Set([...withText, ...withFiles])];
}
