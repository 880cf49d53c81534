import { ChevronsUpDown, Compass, Plus, Search, Settings, UserPlus, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { channelOfComposer } from '@/engine/files/composer-key';
import { draftedComposers } from '../composer/drafts';
import { useView } from '../engine-context';
import { InstallOffer } from '../install/install-offer';
import { IconButton } from '../kit/button';
import { useHasPainted } from '../kit/frames';
import { Logo } from '../kit/logo';
import { PaneHeader } from '../kit/pane-header';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { PageTitle } from '../notifications/page-title';
import { openOverlay } from '../overlays/overlay-host';
import { PeopleList } from '../people/people-list';
import { AvatarWithPresence, usePresenceLabel } from '../people/presence';
import { useIsAdmin } from '../people/roles';
import { SyncIndicator } from '../sync/sync-indicator';
import { ChannelLink } from './channel-link';

function SectionHeading({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="mt-2 flex min-h-8 items-center justify-between ps-2">
      <h2 className="text-[0.8125rem] font-semibold text-ink-soft">{title}</h2>
      {children}
    </div>
  );
}

interface ActionRowProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
}

function ActionRow({ icon: Icon, label, onClick }: ActionRowProps): ReactNode {
  return (
    <button
      type="button"
      onClick={onClick}
      className="touch-target flex min-h-9 w-full items-center gap-2.5 rounded-lg px-2 text-start text-sm text-ink-soft -outline-offset-2 hover:bg-ink/5 hover:text-ink"
    >
      <Icon className="mx-1 size-4 shrink-0" />
      {label}
    </button>
  );
}

function AccountRow(): ReactNode {
  const accountId = useView((view) => view.accountId);
  const name = useView((view) => view.people.get(accountId)?.name);
  const presence = usePresenceLabel(accountId);
  return (
    <div className="flex items-center gap-1 border-t p-2">
      <button
        type="button"
        aria-label={t('account.menu')}
        aria-haspopup="menu"
        className="touch-target flex min-w-0 flex-1 items-center gap-2.5 rounded-lg p-1.5 text-start hover:bg-ink/5"
        onClick={(event) => {
          const anchor = event.currentTarget.getBoundingClientRect();
          openOverlay(({ AccountMenu }) => <AccountMenu anchor={anchor} />);
        }}
      >
        <AvatarWithPresence userId={accountId} className="size-8" />
        <span className="grid min-w-0 flex-1 leading-tight">
          <bdi className="truncate text-page-start text-sm font-semibold">{name}</bdi>
          <span className="text-xs text-ink-soft">{presence}</span>
        </span>
        <ChevronsUpDown className="size-4 text-ink-soft" />
      </button>
      <IconButton icon={Settings} label={t('settings.title')} onClick={() => navigate('/settings')} />
    </div>
  );
}

interface SidebarProps {
  currentChannelId: string | undefined;
  isAlone: boolean;
}

function Contents({ currentChannelId, isAlone }: SidebarProps): ReactNode {
  const channels = useView((view) => view.channels).filter(
    ({ id, joined, participants, archived }) => joined && !participants && (!archived || id === currentChannelId),
  );
  const idsWithDrafts = useView((view) =>
    draftedComposers(view)
      .map(channelOfComposer)
      .filter((id) => id !== currentChannelId)
      .join(' '),
  ).split(' ');
  const isAdmin = useIsAdmin();
  const Name = isAlone ? 'h1' : 'p';
  return (
    <>
      {isAlone && <PageTitle />}
      <PaneHeader>
        <Logo className="size-6 max-md:ms-2" />
        <Name className="ms-1.5 flex-1 text-base font-semibold tracking-tight">Waypost</Name>
        {isAlone && <SyncIndicator />}
        <IconButton
          icon={Search}
          label={t('search.title')}
          className="md:-me-2"
          onClick={() => openOverlay(({ SearchDialog }) => <SearchDialog />)}
        />
      </PaneHeader>
      <nav aria-label={t('sidebar.conversations')} className="min-h-0 flex-1 overflow-y-auto px-2 pb-3">
        <SectionHeading title={t('sidebar.channels')}>
          <IconButton
            icon={Plus}
            label={t('channel.create')}
            onClick={() => openOverlay(({ CreateChannelDialog }) => <CreateChannelDialog />)}
          />
        </SectionHeading>
        <ul className="grid grid-cols-1 gap-px">
          {channels.map((channel) => (
            <ChannelLink
              key={channel.id}
              channel={channel}
              hasDraft={idsWithDrafts.includes(channel.id)}
              isCurrent={channel.id === currentChannelId}
            />
          ))}
        </ul>
        <ActionRow
          icon={Compass}
          label={t('channel.browse')}
          onClick={() => openOverlay(({ BrowseChannelsDialog }) => <BrowseChannelsDialog />)}
        />
        <SectionHeading title={t('sidebar.directMessages')}>
          <IconButton
            icon={Plus}
            label={t('sidebar.newMessage')}
            onClick={() => openOverlay(({ NewMessageDialog }) => <NewMessageDialog />)}
          />
        </SectionHeading>
        <PeopleList currentChannelId={currentChannelId} idsWithDrafts={idsWithDrafts} />
        {isAdmin && (
          <ActionRow
            icon={UserPlus}
            label={t('invite.title')}
            onClick={() => openOverlay(({ InviteDialog }) => <InviteDialog />)}
          />
        )}
      </nav>
      <InstallOffer />
      <AccountRow />
    </>
  );
}

/** Beside a conversation, the sidebar's contents render after the messages, which they would otherwise delay. */
export function Sidebar({ currentChannelId, isAlone }: SidebarProps): ReactNode {
  const hasPainted = useHasPainted();
  const Frame = isAlone ? 'main' : 'aside';
  return (
    <Frame
      aria-label={t('sidebar.label')}
      className={`sidebar isolate flex flex-col bg-sunken text-ink ${isAlone ? 'min-w-0 flex-1' : 'w-68 shrink-0 border-e'}`}
    >
      {(isAlone || hasPainted) && <Contents currentChannelId={currentChannelId} isAlone={isAlone} />}
    </Frame>
  );
}
