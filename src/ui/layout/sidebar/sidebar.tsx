import { Backpack, Bookmark, ChevronsUpDown, Inbox, Package, Search, Settings, ShieldCheck, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { useView } from '../../engine-context';
import { IconButton } from '../../kit/button';
import { useHasPainted } from '../../kit/frames';
import { useObservable } from '../../kit/hooks';
import { PaneHeader } from '../../kit/pane-header';
import { t } from '../../language/translate';
import { LockButton } from '../../locks/lock-button';
import { navigate, type Route } from '../../navigation';
import { openOverlay } from '../../overlays/overlay-host';
import { carriedCount } from '../../parcels/carried-count';
import { AvatarWithPresence, usePresenceLabel } from '../../people/presence';
import { useIsAdmin } from '../../people/roles';
import { Offers } from '../offers';
import { WorkspacePicture } from '../workspace-picture';
import { ChatSections } from './chat-sections';
import { PageRow } from './rows';

function Pages({ screen }: { screen: Route['screen'] }): ReactNode {
  const count = useView((view) => view.inbox.length);
  const carried = useObservable(carriedCount);
  const isAdmin = useIsAdmin();
  return (
    <nav aria-label={t('layout.tabs')} className="px-2 pt-2 pb-1">
      <PageRow href="/inbox" icon={Inbox} label={t('inbox.title')} isCurrent={screen === 'inbox'} count={count} />
      <PageRow href="/saved" icon={Bookmark} label={t('saved.title')} isCurrent={screen === 'saved'} />
      <PageRow href="/people" icon={Users} label={t('people.title')} isCurrent={screen === 'people'} />
      <PageRow href="/search" icon={Search} label={t('search.title')} isCurrent={screen === 'search'} />
      <PageRow href="/offline" icon={Backpack} label={t('ready.title')} isCurrent={screen === 'offline'} />
      <PageRow
        href="/parcels"
        icon={Package}
        label={t('parcel.title')}
        isCurrent={screen === 'parcels'}
        count={carried}
        isCarrying
      />
      {isAdmin && <PageRow href="/admin" icon={ShieldCheck} label={t('admin.title')} isCurrent={screen === 'admin'} />}
    </nav>
  );
}

function AccountRow(): ReactNode {
  const accountId = useView((view) => view.accountId);
  const name = useView((view) => view.people.get(accountId)?.name);
  const presence = usePresenceLabel(accountId);
  return (
    <div className="flex items-center gap-1 border-t px-2 py-1">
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
      <LockButton />
      <IconButton icon={Settings} label={t('settings.title')} onClick={() => navigate('/settings')} />
    </div>
  );
}

interface SidebarProps {
  screen: Route['screen'];
  currentChannelId: string | undefined;
}

/** Its contents render after the messages, which they would otherwise delay. */
export function Sidebar({ screen, currentChannelId }: SidebarProps): ReactNode {
  const hasPainted = useHasPainted();
  const name = useView((view) => view.workspace?.name);
  return (
    <aside
      aria-label={t('sidebar.label')}
      className="sidebar isolate flex w-68 shrink-0 flex-col border-e bg-sunken text-ink"
    >
      {hasPainted && (
        <>
          <PaneHeader>
            <WorkspacePicture className="size-6" />
            <bdi className="ms-1.5 truncate text-base font-semibold tracking-tight">{name ?? 'Waypost'}</bdi>
          </PaneHeader>
          {/* A window too low for all of it, as at a large zoom, scrolls as a whole. */}
          <div className="flex min-h-0 flex-1 flex-col overflow-y-auto">
            <Pages screen={screen} />
            <ChatSections currentChannelId={currentChannelId} />
            <Offers />
          </div>
          <AccountRow />
        </>
      )}
    </aside>
  );
}
