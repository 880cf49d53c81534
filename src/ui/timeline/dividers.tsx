import { CloudDownload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../channels/channel-icon';
import { useIsCatchingUp, useLink, useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatDay } from '../kit/format';
import { openOverlay } from '../overlays/overlay-host';

export function DayDivider({ time, today }: { time: number; today: number }): ReactNode {
  return (
    <h2 className="flex items-center gap-3 px-3 pt-4 text-xs font-semibold text-ink-soft before:flex-1 before:border-t after:flex-1 after:border-t md:px-5">
      {formatDay(time, today)}
    </h2>
  );
}

export function NewMessagesLine(): ReactNode {
  return (
    <p className="flex items-center gap-3 px-3 pt-2 text-xs font-semibold text-accent-ink before:flex-1 before:border-t before:border-accent-ink md:px-5">
      New messages
    </p>
  );
}

export function Gap({ count }: { count: number }): ReactNode {
  const [subject, them] = count === 1 ? ['1 message is', 'It loads'] : [`${count} messages are`, 'They load'];
  return (
    <p className="mx-3 mt-2 flex items-center justify-center gap-2 rounded-lg border border-dashed px-3 py-1.5 text-[0.8125rem] text-ink-soft md:mx-5">
      <CloudDownload className="size-4 shrink-0" />
      {useMayBeOnline() ? `${subject} on the way…` : `${subject} missing here. ${them} once you are online.`}
    </p>
  );
}

/** A channel that is empty on this device is known to be empty only while the device is in sync. */
function useIntroduction(channel: ChannelView): string {
  const [isConnecting, isCatchingUp] = [useLink(({ status }) => status === 'connecting'), useIsCatchingUp()];
  const mayBeOnline = useMayBeOnline();
  const isUnsent = useView(({ overlay }) => overlay.createdChannels.has(channel.id));
  const writing = channel.archived ? '' : ' Write with or without a connection: it is sent as soon as there is one.';
  if (!channel.latest && !isUnsent) {
    if (isConnecting || isCatchingUp) return 'Nothing has reached this device yet. Any messages are on their way.';
    if (!mayBeOnline) return 'No messages are on this device. Any that were written arrive once you are online.';
  }
  return channel.private ? 'Only the people in it can read this conversation.' : `This is where it begins.${writing}`;
}

export function ChannelStart({ channel }: { channel: ChannelView }): ReactNode {
  const introduction = useIntroduction(channel);
  const isAlone = useView((view) => view.people.size === 1);
  return (
    <div className="px-3 pt-10 pb-2 md:px-5">
      <ChannelIcon channel={channel} className="size-12! rounded-2xl bg-accent/12 p-3 text-accent-ink!" />
      <h2 className="mt-3 text-xl font-semibold tracking-tight wrap-anywhere">
        {!channel.participants && 'Welcome to '}
        <bdi>{channel.name}</bdi>
      </h2>
      <p className="mt-0.5 text-ink-soft">{introduction}</p>
      {isAlone && (
        <Button className="mt-3" onClick={() => openOverlay(({ InviteDialog }) => <InviteDialog />)}>
          Invite your team
        </Button>
      )}
    </div>
  );
}
