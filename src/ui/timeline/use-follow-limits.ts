import { useEffect, useState } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { clipSpans, countPositions } from '@/engine/reading/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import type { Destination } from './destination';

/** Fewer than this many messages at once are a conversation, and more are a backlog. */
export const BURST = 3;
// A backlog comes in parts, and its first ones need about this long on screen.
const READING_TIME = 5 * SECOND;

/** The messages that the list must not take off the screen as it follows the end. */
export interface FollowLimits {
  /** The person has gone past what is unread up to here. */
  skippedUpTo: number;
  nextUnread: number | undefined;
  /** Where a backlog that may still be coming began. It has been on screen, but only just. */
  backlogStart: number | undefined;
  skipAll: () => void;
}

function skippedBy({ focus, unreadFrom }: Destination, latest: number): number {
  return (unreadFrom ?? (focus === 'end' ? latest + 1 : focus)) - 1;
}

export function useFollowLimits(channel: ChannelView, destination: Destination): FollowLimits {
  const latest = channel.latest?.position ?? 0;
  const [skipping, setSkipping] = useState({ destination, upTo: skippedBy(destination, latest) });
  if (skipping.destination !== destination) setSkipping({ destination, upTo: skippedBy(destination, latest) });
  const ahead = clipSpans(channel.unread, skipping.upTo + 1);
  const nextUnread = ahead[0]?.[0];

  const isBacklogArriving = useView((view) => view.isMidCatchUp) || countPositions(ahead) >= BURST;
  const [start, setStart] = useState<number>();
  const backlogStart = start !== undefined && start > skipping.upTo ? start : undefined;
  if (isBacklogArriving && backlogStart === undefined && nextUnread !== undefined) setStart(nextUnread);
  useEffect(() => {
    if (isBacklogArriving) return;
    const timer = setTimeout(() => setStart(undefined), READING_TIME);
    return () => clearTimeout(timer);
  }, [isBacklogArriving]);

  const skipAll = (): void => setSkipping({ destination, upTo: latest });
  return { skippedUpTo: skipping.upTo, nextUnread, backlogStart, skipAll };
}
