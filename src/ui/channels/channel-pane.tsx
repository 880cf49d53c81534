import { CloudDownload, Hash, SearchX } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useChannel, useEngine, useLink, useMayBeOnline, useView } from '../engine-context';
import { CannotShow, ErrorBoundary } from '../error-boundary';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { chatPath, navigate } from '../navigation';
import { keepTypingWhile } from '../overlays/typing-while-saving';
import { useIsGuest } from '../people/roles';
import { Conversation } from '../timeline/conversation';
import { ChannelHeader } from './channel-header';

function NoSuchChannel(): ReactNode {
  const hasSnapshot = useView((view) => view.people.size > 0);
  const mayBeOnline = useMayBeOnline();
  const isSignedOut = useLink(({ status }) => status === 'signed-out');
  const isGuest = useIsGuest();
  const hasChannels = useView((view) => view.channels.length > 0);
  if (isGuest && !hasChannels)
    return (
      <EmptyState icon={Hash} title={t('guest.noChannels')}>
        {t('guest.noChannelsHint')}
      </EmptyState>
    );
  if (!hasSnapshot) {
    return (
      <EmptyState
        icon={CloudDownload}
        title={
          isSignedOut
            ? t('channel.signInToSee')
            : mayBeOnline
              ? t('channel.loadingWorkspace')
              : t('upload.waitingForConnection')
        }
      >
        {isSignedOut ? t('channel.unsentInOutbox') : t('channel.loadsOnce')}
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={SearchX}
      title={t('channel.unavailable')}
      action={<Button onClick={() => navigate('/chat')}>{t('app.backToChat')}</Button>}
    >
      {mayBeOnline ? t('channel.unavailableOnline') : t('channel.unavailableOffline')}
    </EmptyState>
  );
}

function JoinPrompt({ channel }: { channel: ChannelView }): ReactNode {
  const { commands } = useEngine();
  const join = (
    <Button
      look="primary"
      onClick={() => attempt(keepTypingWhile(commands.perform({ kind: 'joinChannel', channelId: channel.id })))}
    >
      {t('channel.joinThis')}
    </Button>
  );
  return (
    <EmptyState icon={Hash} title={t('channel.notJoined')} action={join}>
      {t('channel.notJoinedHint')}
    </EmptyState>
  );
}

interface ChannelPaneProps {
  channelId: string | undefined;
  messageId: string | undefined;
}

export function ChannelPane({ channelId, messageId }: ChannelPaneProps): ReactNode {
  const channel = useChannel(channelId);
  const movedTo = useView((view) => view.memberships.get(channelId ?? '')?.movedTo);
  useEffect(() => {
    if (movedTo) navigate(chatPath(movedTo), { replace: true });
  }, [movedTo]);
  return (
    <>
      <ChannelHeader channel={channel} />
      {!channel ? (
        <NoSuchChannel />
      ) : channel.joined ? (
        <ErrorBoundary fallback={<CannotShow />}>
          <Conversation channel={channel} linkedMessageId={messageId} />
        </ErrorBoundary>
      ) : (
        <JoinPrompt channel={channel} />
      )}
    </>
  );
}
