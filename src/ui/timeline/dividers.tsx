import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../channels/channel-icon';
import { useView } from '../engine-context';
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
    <p
      data-new-line
      className="flex items-center gap-3 px-3 pt-2 text-xs font-semibold text-accent-ink before:flex-1 before:border-t before:border-accent-ink md:px-5"
    >
      New messages
    </p>
  );
}

export function ChannelStart({ channel }: { channel: ChannelView }): ReactNode {
  const isAlone = useView((view) => view.people.size === 1);
  return (
    <div className="px-3 pt-10 pb-2 md:px-5">
      <ChannelIcon channel={channel} className="size-12! rounded-2xl bg-accent/12 p-3 text-accent-ink!" />
      <h2 className="mt-3 text-xl font-semibold tracking-tight wrap-anywhere">
        {!channel.participants && 'Welcome to '}
        <bdi>{channel.name}</bdi>
      </h2>
      <p className="mt-0.5 text-ink-soft">
        {channel.private
          ? 'Only the people in it can read this conversation.'
          : `This is where it begins.${channel.archived ? '' : ' Write with or without a connection: it is sent as soon as there is one.'}`}
      </p>
      {isAlone && (
        <Button className="mt-3" onClick={() => openOverlay(({ InviteDialog }) => <InviteDialog />)}>
          Invite your team
        </Button>
      )}
    </div>
  );
}
