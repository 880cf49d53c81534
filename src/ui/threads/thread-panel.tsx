import { SearchX } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useChannel } from '../engine-context';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { t } from '../language/translate';
import { SidePanel } from '../layout/side-panel';
import { MessageSummary } from '../messages/message-summary';
import { chatPath, navigate } from '../navigation';
import { ConversationBody } from '../timeline/conversation-body';
import { useOpenTimeline } from '../timeline/use-open-timeline';
import { returnFocusToOpener } from './open-thread';
import { ThreadBar } from './thread-bar';
import { useIsThreadGone } from './use-is-thread-gone';

interface ThreadProps {
  threadId: string;
  messageId?: string;
}

function OpenThread({ channel, threadId, messageId }: ThreadProps & { channel: ChannelView }): ReactNode {
  const open = useOpenTimeline({ channel, threadId, linkedMessageId: messageId });
  const root = open.state?.root;
  const isGone = useIsThreadGone(channel, threadId, open.state);
  useEffect(() => () => void setTimeout(returnFocusToOpener), []);

  const close = (): void => navigate(chatPath(channel.id));
  return (
    <SidePanel
      testId="thread-pane"
      title={t('thread.title')}
      subtitle={
        <span data-testid="thread-subject" className="flex gap-1">
          <bdi className={root ? 'max-w-2/5 shrink-0 truncate' : 'truncate'}>
            {channel.participants ? channel.name : `#${channel.name}`}
          </bdi>
          {root && (
            <>
              ·<MessageSummary message={root} />
            </>
          )}
        </span>
      }
      onClose={close}
    >
      {isGone ? (
        <EmptyState
          icon={SearchX}
          title={t('thread.gone')}
          action={<Button onClick={close}>{t('app.backToChat')}</Button>}
        >
          {t('thread.goneHint')}
        </EmptyState>
      ) : (
        <>
          {root && <ThreadBar root={root} isArchived={channel.archived} />}
          <ConversationBody open={open} linkedMessageId={messageId} />
        </>
      )}
    </SidePanel>
  );
}

export function ThreadPanel({ channelId, ...thread }: ThreadProps & { channelId: string }): ReactNode {
  const channel = useChannel(channelId);
  return channel?.joined && <OpenThread key={thread.threadId} channel={channel} {...thread} />;
}
