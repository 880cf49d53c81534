import { CloudDownload, Ellipsis, Hash, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useChannel, useEngine, useMayBeOnline, useView } from '../engine-context';
import { Button, IconButton } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { plural } from '../kit/format';
import { PaneHeader } from '../kit/pane-header';
import { attempt } from '../kit/toast';
import { navigate } from '../navigation';
import { openOverlay } from '../overlays/overlay-host';
import { SyncIndicator } from '../sync/sync-indicator';
import { Conversation } from '../timeline/conversation';
import { BackToList } from './back-to-list';
import { ChannelIcon } from './channel-icon';

function ChannelHeader({ channel }: { channel: ChannelView | undefined }): ReactNode {
  return (
    <PaneHeader>
      <title>{channel ? `${channel.name} · Waypost` : 'Waypost'}</title>
      <BackToList exceptChannelId={channel?.id} />
      <div className="flex min-w-0 flex-1 items-center gap-1.5">
        {channel && <ChannelIcon channel={channel} />}
        <h1 className="truncate text-base font-semibold">
          <bdi>{channel?.name ?? 'Waypost'}</bdi>
        </h1>
        {channel && channel.members.length > 0 && (
          <span className="ms-1.5 shrink-0 text-[0.8125rem] text-ink-soft max-md:hidden">
            {plural(channel.members.length, 'member')}
          </span>
        )}
      </div>
      <SyncIndicator />
      {channel?.joined && (
        <IconButton
          icon={Ellipsis}
          label="Channel options"
          aria-haspopup="menu"
          onClick={(event) => {
            const anchor = event.currentTarget.getBoundingClientRect();
            openOverlay(({ ChannelMenu }) => <ChannelMenu anchor={anchor} channel={channel} />);
          }}
        />
      )}
    </PaneHeader>
  );
}

function NoSuchChannel(): ReactNode {
  const hasSnapshot = useView((view) => view.channels.length > 0);
  const mayBeOnline = useMayBeOnline();
  if (!hasSnapshot) {
    return (
      <EmptyState icon={CloudDownload} title={mayBeOnline ? 'Getting your workspace…' : 'Waiting for a connection'}>
        This happens once. After that, Waypost opens with or without a network.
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
        ? 'It may be private, or the link may be wrong.'
        : 'It is not on this device. If it is new, it appears once you are online.'}
    </EmptyState>
  );
}

function JoinPrompt({ channel }: { channel: ChannelView }): ReactNode {
  const { commands } = useEngine();
  const join = (
    <Button look="primary" onClick={() => attempt(commands.joinChannel(channel.id))}>
      Join channel
    </Button>
  );
  return (
    <EmptyState icon={Hash} title="You are not in this channel" action={join}>
      Join it to read and write here.
    </EmptyState>
  );
}

export function ChannelPane({
  channelId,
  messageId,
}: {
  channelId: string | undefined;
  messageId: string | undefined;
}): ReactNode {
  const channel = useChannel(channelId);
  return (
    <>
      <ChannelHeader channel={channel} />
      {!channel ? (
        <NoSuchChannel />
      ) : channel.joined ? (
        <Conversation channel={channel} linkedMessageId={messageId} />
      ) : (
        <JoinPrompt channel={channel} />
      )}
    </>
  );
}
