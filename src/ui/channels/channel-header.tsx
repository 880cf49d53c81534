import { Ellipsis, Pin, Search, Star, Users } from 'lucide-react';
import { useMemo, type MouseEvent, type ReactNode } from 'react';
import { isGuest } from '@/domain/workspace/roles';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine, useView } from '../engine-context';
import { Button, IconButton } from '../kit/button';
import { formatNumber } from '../kit/format';
import { PaneHeader } from '../kit/pane-header';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { BackButton } from '../layout/back-button';
import { useIsCovered } from '../layout/covered';
import { chatPath, navigate, panelPath, searchInPath, useRoute, type ChannelPanelName } from '../navigation';
import { PageTitle } from '../notifications/page-title';
import { openOverlay } from '../overlays/overlay-host';
import { AccountMark, Mark } from '../people/account-mark';
import { usePresenceLabel } from '../people/presence';
import { showPerson } from '../people/show-person';
import { SyncIndicator } from '../sync/sync-indicator';
import { ChannelEmblem } from './channel-icon';
import { ChannelName } from './channel-name';
import { existsOnServer, partnerIn } from './conversations';

function PartnerPresence({ userId }: { userId: string }): ReactNode {
  return usePresenceLabel(userId);
}

function GuestsMark({ channel: { members } }: { channel: ChannelView }): ReactNode {
  const people = useView((view) => view.people);
  const hasGuests = useMemo(
    () => members.some(({ userId }) => people.get(userId)?.active && isGuest(people.get(userId)?.role)),
    [members, people],
  );
  return hasGuests && <Mark>{t('guest.inChannel')}</Mark>;
}

/** The name opens the other person's card, or the channel's panel. */
function Title({ channel }: { channel: ChannelView }): ReactNode {
  const partner = useView((view) => partnerIn(channel, view.accountId));
  const open = ({ currentTarget }: MouseEvent): void =>
    partner
      ? showPerson(partner, currentTarget.getBoundingClientRect())
      : navigate(panelPath(channel.id, channel.pins.length > 0 ? 'pins' : 'members'));
  return (
    <>
      <span className={`flex shrink-0 ${partner ? 'me-1' : 'max-md:hidden'}`}>
        <ChannelEmblem channel={channel} />
      </span>
      <div className="relative flex min-w-0 flex-1 flex-col justify-center self-stretch leading-tight md:flex-row md:items-center md:justify-start md:gap-3">
        <h1 className="flex max-w-full min-w-0 text-base font-semibold">
          <button
            type="button"
            disabled={!channel.joined}
            className="flex min-w-0 rounded-sm underline-offset-4 enabled:hover:underline max-md:after:absolute max-md:after:inset-0"
            onClick={open}
          >
            <ChannelName channel={channel} />
          </button>
        </h1>
        <div className="flex min-w-0 items-center gap-1.5 md:flex-1 md:gap-3 md:pt-0.5">
          {partner ? <AccountMark userId={partner} /> : <GuestsMark channel={channel} />}
          <bdi title={channel.topic} className="truncate text-page-start text-xs text-ink-soft md:text-[0.8125rem]">
            {partner ? <PartnerPresence userId={partner} /> : channel.topic}
          </bdi>
        </div>
      </div>
    </>
  );
}

interface PanelButtonProps {
  channelId: string;
  panel: ChannelPanelName;
  label: string;
  count: number;
  children: ReactNode;
}

function PanelButton({ channelId, panel, label, count, children }: PanelButtonProps): ReactNode {
  const route = useRoute();
  const isOpen = route.screen === 'chat' && route.panel === panel && !route.threadId;
  return (
    <Button
      small
      look="quiet"
      title={label}
      aria-label={label}
      aria-expanded={isOpen}
      className="h-8 px-2! aria-expanded:bg-ink/8 aria-expanded:text-ink"
      onClick={() => navigate(isOpen ? chatPath(channelId) : panelPath(channelId, panel))}
    >
      {children}
      {count > 0 && formatNumber(count)}
    </Button>
  );
}

/** Where there is no room for these, the menu has them all. */
function Shortcuts({ channel }: { channel: ChannelView }): ReactNode {
  const { commands } = useEngine();
  const { id: channelId, favourite, pins, participants, colleagueCount: memberCount } = channel;
  return (
    <div className="flex items-center gap-0.5 @max-lg:hidden">
      {existsOnServer(channel) && (
        <IconButton
          icon={Star}
          label={favourite ? t('channel.removeFavourite') : t('channel.addFavourite')}
          className={favourite ? '*:fill-away *:text-away' : ''}
          onClick={() => attempt(commands.perform({ kind: 'setFavourite', channelId, favourite: !favourite }))}
        />
      )}
      <PanelButton
        channelId={channelId}
        panel="pins"
        label={pins.length > 0 ? t('channel.pinCount', { count: pins.length }) : t('channel.pins')}
        count={pins.length}
      >
        <Pin className="size-4.5" />
      </PanelButton>
      {participants?.length !== 2 && memberCount > 0 && (
        <PanelButton
          channelId={channelId}
          panel="members"
          label={t('channel.memberCount', { count: memberCount })}
          count={memberCount}
        >
          <Users className="size-4.5" />
        </PanelButton>
      )}
      <IconButton icon={Search} label={t('channel.searchHere')} onClick={() => navigate(searchInPath(channelId))} />
    </div>
  );
}

export function ChannelHeader({ channel }: { channel: ChannelView | undefined }): ReactNode {
  // The panel that covers this header has the page's one sync indicator.
  const isCovered = useIsCovered();
  return (
    <PaneHeader>
      <PageTitle name={channel?.name} />
      <BackButton fallback="/channels" exceptChannelId={channel?.id} />
      {channel ? <Title channel={channel} /> : <h1 className="flex-1 text-base font-semibold">Waypost</h1>}
      {!isCovered && <SyncIndicator />}
      {channel?.joined && (
        <>
          <Shortcuts channel={channel} />
          <IconButton
            icon={Ellipsis}
            label={t('channel.options')}
            aria-haspopup="menu"
            onClick={(event) => {
              const anchor = event.currentTarget.getBoundingClientRect();
              openOverlay(({ ChannelMenu }) => <ChannelMenu anchor={anchor} channel={channel} />);
            }}
          />
        </>
      )}
    </PaneHeader>
  );
}
