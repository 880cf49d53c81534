import type { View } from '@/engine/view/view';

/** How many of a chat's messages the last parcel's answer had no room for. */
export function countLeftOutIn({ leftOut }: View, channelId: string): number {
  return leftOut?.find(([id]) => id === channelId)?.[1] ?? 0;
}
