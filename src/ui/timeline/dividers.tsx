import { CloudDownload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../channels/channel-icon';
import { useIsCatchingUp, useLink, useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatDay } from '../kit/format';
import { t } from '../language/translate';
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
      {t('timeline.newMessages')}
    </p>
  );
}

export function Gap({ count }: { count: number }): ReactNode {
  return (
    <p className="mx-3 mt-2 flex items-center justify-center gap-2 rounded-lg border border-dashed px-3 py-1.5 text-[0.8125rem] text-ink-soft md:mx-5">
      <CloudDownload className="size-4 shrink-0" />
      {t(useMayBeOnline() ? 'timeline.gapOnline' : 'timeline.gapOffline', { count })}
    </p>
  );
}

/** A channel that is empty on this device is known to be empty only while the device is in sync. */
function useIntroduction(channel: ChannelView): string {
  const [isConnecting, isCatchingUp] = [useLink(({ status }) => status === 'connecting'), useIsCatchingUp()];
  const mayBeOnline = useMayBeOnline();
  const isUnsent = useView(({ overlay }) => overlay.createdChannels.has(channel.id));

  if (!channel.latest && !isUnsent) {
    if (isConnecting || isCatchingUp) return t('timeline.nothingYet');
    if (!mayBeOnline) return t('timeline.nothingOffline');
  }
  return channel.private
    ? t('timeline.startPrivate')
    : t(channel.archived ? 'timeline.startArchived' : 'timeline.start');
}

export function ChannelStart({ channel }: { channel: ChannelView }): ReactNode {
  const introduction = useIntroduction(channel);
  const isAlone = useView((view) => view.people.size === 1);
  return (
    <div className="px-3 pt-10 pb-2 md:px-5">
      <ChannelIcon channel={channel} className="size-12! rounded-2xl bg-accent/12 p-3 text-accent-ink!" />
      <h2 className="mt-3 text-xl font-semibold tracking-tight wrap-anywhere">
        {channel.participants ? <bdi>{channel.name}</bdi> : t('timeline.welcome', { channel: channel.name })}
      </h2>
      <p className="mt-0.5 text-ink-soft">{introduction}</p>
      {isAlone && (
        <Button className="mt-3" onClick={() => openOverlay(({ InviteDialog }) => <InviteDialog />)}>
          {t('invite.team')}
        </Button>
      )}
    </div>
  );
}
