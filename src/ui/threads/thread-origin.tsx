import { MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import { messagePath } from '@/domain/protocol/app-paths';
import { findMessageView, type MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { t } from '../language/translate';
import { useHeldMessage } from '../messages/use-loaded-page';
import { Link } from '../navigation';
import { noteOpener } from './open-thread';

/** Leads from a reply that the channel shows to its thread. Always one line, as a quote is. */
export function ThreadOrigin({ reply, threadId }: { reply: MessageView; threadId: string }): ReactNode {
  const { channelId } = reply;
  useHeldMessage(channelId, threadId);
  const topic = useView((view) => {
    const root = findMessageView(view, channelId, threadId);
    return root && !root.deleted && summaryOf(root);
  });
  return (
    <Link
      href={messagePath(channelId, reply.id, threadId)}
      onClickCapture={() => noteOpener(reply)}
      className="relative flex w-fit max-w-full items-center gap-1.5 text-[0.8125rem] leading-6 text-ink-soft hover:text-ink pointer-coarse:before:absolute pointer-coarse:before:inset-x-0 pointer-coarse:before:-inset-y-2.5"
    >
      <MessageSquareText className="size-3.5 shrink-0" />
      <span className="shrink-0">{t('thread.repliedIn')}</span>
      {topic && <bdi className="max-w-md truncate font-medium text-accent-ink">{topic}</bdi>}
    </Link>
  );
}
