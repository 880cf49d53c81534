import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import { Button, IconButton } from '../kit/button';
import { PaneHeader } from '../kit/pane-header';
import { t } from '../language/translate';
import { BackButton } from '../layout/back-button';
import { useIsCovered } from '../layout/covered';
import { PageTitle } from '../notifications/page-title';
import { openOverlay } from '../overlays/overlay-host';
import { usePresenceLabel } from '../people/presence';
import { SyncIndicator } from '../sync/sync-indicator';
import { ChannelEmblem } from './channel-icon';
import { ChannelName } from './channel-name';
import { partnerIn } from './conversations';

function PartnerPresence({ userId }: { userId: string }): ReactNode {
  return usePresenceLabel(userId);
}

export function ChannelHeader({ channel }: { channel: ChannelView | undefined }): ReactNode {
  const isCovered = useIsCovered();
  const partner = useView((view) => channel && partnerIn(channel, view.accountId));
  const memberCount = useView(
    ({ people }) => channel?.members.filter(({ userId }) => people.get(userId)?.active).length ?? 0,
  );
  return (
    <PaneHeader>
      <PageTitle name={channel?.name} />
      <BackButton fallback="/channels" exceptChannelId={channel?.id} />
      {channel && (
        <span className={`flex shrink-0 ${partner ? 'me-1' : 'max-md:hidden'}`}>
          <ChannelEmblem channel={channel} />
        </span>
      )}
      <div className="flex min-w-0 flex-1 flex-col leading-tight md:flex-row md:items-baseline md:gap-3">
        <h1 className="flex max-w-full shrink-0 text-base font-semibold md:max-w-2/3">
          {channel ? <ChannelName channel={channel} /> : 'Waypost'}
        </h1>
        <bdi title={channel?.topic} className="truncate text-page-start text-xs text-ink-soft md:text-[0.8125rem]">
          {partner ? <PartnerPresence userId={partner} /> : channel?.topic}
        </bdi>
      </div>
      {channel?.joined && !partner && memberCount > 0 && (
        <Button
          small
          look="quiet"
          className="max-md:hidden"
          onClick={() => openOverlay(({ MembersDialog }) => <MembersDialog channelId={channel.id} />)}
        >
          {t('channel.memberCount', { count: memberCount })}
        </Button>
      )}
      {!isCovered && <SyncIndicator />}
      {channel?.joined && (
        <IconButton
          icon={Ellipsis}
          label={t('channel.options')}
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
