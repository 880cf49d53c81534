import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { ConversationBody } from './conversation-body';
import { useOpenTimeline } from './use-open-timeline';

interface ConversationProps {
  channel: ChannelView;
  threadId?: string;
  linkedMessageId?: string;
  /** Opens at the first unread message, and marks nothing as seen by itself. */
  keepsUnread?: boolean;
}

/** The timeline and composer of a channel that the person belongs to, or of one of its threads. */
export function Conversation({
  channel,
  threadId,
  linkedMessageId,
  keepsUnread = false,
}: ConversationProps): ReactNode {
  const open = useOpenTimeline({ channel, threadId, linkedMessageId, keepsUnread });
  return <ConversationBody open={open} linkedMessageId={linkedMessageId} keepsUnread={keepsUnread} />;
}
