import { ChevronDown, CloudDownload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Span } from '@/engine/base/spans';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../channels/channel-icon';
import { useIsCatchingUp, useIsMetered, useLink, useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatDay } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { deferred } from '../overlays/load-deferred';
import { openOverlay } from '../overlays/overlay-host';
import { countLeftOutIn } from '../parcels/left-out';

interface DayDividerProps {
  channelId: string;
  time: number;
  today: number;
}

export function DayDivider({ channelId, time, today }: DayDividerProps): ReactNode {
  return (
    <h2 className="flex items-center gap-1 px-3 pt-3 text-xs font-semibold text-ink-soft before:flex-1 before:border-t after:flex-1 after:border-t md:px-5">
      <button
        type="button"
        title={t('timeline.goToDate')}
        aria-haspopup="dialog"
        onClick={() => openOverlay(({ GoToDateDialog }) => <GoToDateDialog channelId={channelId} />)}
        className="relative flex items-center gap-1 rounded-full py-1 ps-2.5 pe-1.5 hover:bg-ink/6 hover:text-ink pointer-coarse:before:absolute pointer-coarse:before:inset-x-0 pointer-coarse:before:-inset-y-2.5"
      >
        {formatDay(time, today)}
        <ChevronDown className="size-3.5" />
      </button>
    </h2>
  );
}

/** Parts a thread's root from its replies. */
export function RepliesDivider({ count }: { count: number }): ReactNode {
  return (
    <p className="flex items-center gap-3 px-3 pt-3 text-xs font-semibold text-ink-soft after:flex-1 after:border-t md:px-5">
      {count > 0 ? t('thread.replies', { count }) : t('thread.noReplies')}
    </p>
  );
}

export function RemovedLine({ days }: { days: number }): ReactNode {
  return <p className="px-3 pt-6 pb-2 text-center text-[0.8125rem] text-ink-soft">{t('timeline.removed', { days })}</p>;
}

export function NewMessagesLine(): ReactNode {
  return (
    <p className="flex items-center gap-3 px-3 pt-2 text-xs font-semibold text-accent-ink before:flex-1 before:border-t before:border-accent-ink md:px-5">
      {t('timeline.newMessages')}
    </p>
  );
}

/** Stands for `count` messages at these places that have yet to reach the device. */
export function Gap({ channel, places, count }: { channel: ChannelView; places: Span; count: number }): ReactNode {
  const [mayBeOnline, parts] = [useMayBeOnline(), useObservable(deferred)];
  const wasLeftOut = useView((view) => countLeftOutIn(view, channel.id) > 0);
  if (useIsMetered() && (mayBeOnline || !wasLeftOut))
    return (
      <div className="min-h-14">{parts && <parts.MeteredGap channel={channel} places={places} count={count} />}</div>
    );
  return (
    <p className="mx-3 mt-2 flex items-center justify-center gap-2 rounded-lg border border-dashed px-3 py-1.5 text-[0.8125rem] text-ink-soft md:mx-5">
      <CloudDownload className="size-4 shrink-0" />
      {t(mayBeOnline ? 'timeline.gapOnline' : wasLeftOut ? 'timeline.gapLeftOut' : 'timeline.gapOffline', { count })}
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

export function Welcome({ channel }: { channel: ChannelView }): ReactNode {
  const introduction = useIntroduction(channel);
  const isAlone = useView((view) => [...view.people.values()].every(({ id, bot }) => bot || id === view.accountId));
  return (
    <div className="px-3 pt-10 pb-2 md:px-5">
      <ChannelIcon channel={channel} className="size-12! rounded-2xl bg-accent/12 p-3 text-accent-ink!" />
      <h2 className="mt-3 text-xl font-semibold tracking-tight wrap-anywhere">
        {channel.participants ? <bdi>{channel.name}</bdi> : t('timeline.welcome', { channel: channel.name })}
      </h2>
      {channel.waiting.length === 0 && <p className="mt-0.5 text-ink-soft">{introduction}</p>}
      {isAlone && (
        <div className="mt-3 flex flex-wrap gap-2">
          <Button look="primary" onClick={() => navigate('/admin')}>
            {t('setUp.title')}
          </Button>
          <Button onClick={() => openOverlay(({ InviteDialog }) => <InviteDialog />)}>{t('invite.team')}</Button>
        </div>
      )}
    </div>
  );
}
