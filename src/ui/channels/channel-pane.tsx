import { CloudDownload, Hash, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useChannel, useEngine, useLink, useMayBeOnline, useView } from '../engine-context';
import { CannotShow, ErrorBoundary } from '../error-boundary';
import { Button } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { attempt } from '../kit/toast';
import { navigate } from '../navigation';
import { keepTypingWhile } from '../overlays/typing-while-saving';
import { Conversation } from '../timeline/conversation';
import { ChannelHeader } from './channel-header';

function NoSuchChannel(): ReactNode {
  const hasSnapshot = useView((view) => view.people.size > 0);
  const mayBeOnline = useMayBeOnline();
  const isSignedOut = useLink(({ status }) => status === 'signed-out');
  if (!hasSnapshot) {
    return (
      <EmptyState
        icon={CloudDownload}
        title={
          isSignedOut
            ? 'Sign in to see your messages'
            : mayBeOnline
              ? 'Getting your workspace…'
              : 'Waiting for a connection'
        }
      >
        {isSignedOut
          ? 'Anything you had not sent is in the outbox.'
          : 'This happens once. After that, Waypost opens with or without a network.'}
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={SearchX}
      title="This channel is not available"
      action={<Button onClick={() => navigate('/chat')}>Back to the chat</Button>}
    >
      {mayBeOnline
        ? 'It may be private, you may no longer be in it, or the link may be wrong.'
        : 'It is not on this device. If it is new, it appears once you are online.'}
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
      Join channel
    </Button>
  );
  return (
    <EmptyState icon={Hash} title="You are not in this channel" action={join}>
      Join it to read and write here.
    </EmptyState>
  );
}

interface ChannelPaneProps {
  channelId: string | undefined;
  messageId: string | undefined;
}

export function ChannelPane({ channelId, messageId }: ChannelPaneProps): ReactNode {
  const channel = useChannel(channelId);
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
