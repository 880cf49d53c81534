import {
  Backpack,
  Bookmark,
  Check,
  ChevronRight,
  Download,
  Gauge,
  LockKeyhole,
  LogOut,
  Package,
  Send,
  Settings,
  ShieldCheck,
  UserPlus,
  Users,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { presenceSchema } from '@/domain/workspace/presence';
import { CountBadge } from '../channels/unread-badge';
import { useLocks } from '../locks/use-lock';
import { openMeteredDialog } from '../metered/metered-dialog';
import { describePerson } from '../people/person-details';
import { useEngine, useView } from '../engine-context';
import { useInstall } from '../install/install-offer';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { Link } from '../navigation';
import { OutboxPanel } from '../outbox/outbox-panel';
import { openOverlay } from '../overlays/overlay-host';
import { carriedCount } from '../parcels/carried-count';
import { Avatar } from '../people/avatar';
import { GuestNotice } from '../people/guest-notice';
import { useName } from '../people/names';
import { PresenceDot, presenceLabels } from '../people/presence';
import { useIsAdmin } from '../people/roles';
import { InviteDialog } from './invite-dialog';
import { SignOutDialog } from './sign-out-dialog';

const GROUP = 'divide-y overflow-hidden rounded-xl border';
const ROW = 'flex min-h-12 w-full items-center gap-3 px-4 text-start -outline-offset-2 hover:bg-ink/5';

interface RowProps {
  icon: LucideIcon;
  label: string;
}

function PageLink({ icon: Icon, label, href, carried = 0 }: RowProps & { href: string; carried?: number }): ReactNode {
  return (
    <Link
      href={href}
      aria-label={carried > 0 ? t('carried.withCount', { name: label, count: carried }) : undefined}
      className={ROW}
    >
      <Icon className="size-4.5 shrink-0 text-ink-soft" />
      <span className="flex-1">{label}</span>
      <CountBadge count={carried} urgency="unread" />
      <ChevronRight className="size-4 shrink-0 text-ink-soft" />
    </Link>
  );
}

function Action({ icon: Icon, label, onClick }: RowProps & { onClick: () => void }): ReactNode {
  return (
    <button type="button" className={ROW} onClick={onClick}>
      <Icon className="size-4.5 shrink-0 text-ink-soft" />
      {label}
    </button>
  );
}

function Profile(): ReactNode {
  const accountId = useView((view) => view.accountId);
  const details = useView((view) => describePerson(view, accountId));
  return (
    <Link href="/settings" className="flex items-center gap-3.5 rounded-xl">
      <Avatar userId={accountId} className="size-16" />
      <span className="grid min-w-0 flex-1 grid-cols-1 text-sm">
        <bdi className="truncate text-page-start text-lg leading-tight font-semibold">{useName(accountId)}</bdi>
        <bdi className="truncate text-page-start text-ink-soft">{details}</bdi>
        <span className="font-medium text-accent-ink">{t('people.editProfile')}</span>
      </span>
    </Link>
  );
}

function PresenceChoice(): ReactNode {
  const { commands } = useEngine();
  const current = useView((view) => view.presence);
  return (
    <div role="group" aria-label={t('people.status')} className={GROUP}>
      {presenceSchema.options.map((presence) => (
        <button
          key={presence}
          type="button"
          aria-pressed={presence === current}
          className={ROW}
          onClick={() => attempt(commands.perform({ kind: 'setPresence', presence }))}
        >
          <PresenceDot presence={presence} className="mx-1" />
          <span className="flex-1">{t(presenceLabels[presence])}</span>
          {presence === current && <Check className="size-4.5 text-accent-ink" />}
        </button>
      ))}
    </div>
  );
}

/** What a phone has in place of the sidebar's pages and the account menu. */
export function YouPage(): ReactNode {
  const locks = useLocks();
  const carried = useObservable(carriedCount);
  const install = useInstall();
  const isAdmin = useIsAdmin();
  return (
    <>
      <PageHeader title={t('sidebar.you')} />
      <div className="min-h-0 flex-1 overflow-y-auto">
        <div className="mx-auto grid max-w-2xl grid-cols-1 gap-4 p-4">
          <Profile />
          <GuestNotice />
          <PresenceChoice />
          <div className={GROUP}>
            <PageLink href="/saved" icon={Bookmark} label={t('saved.title')} />
            <PageLink href="/people" icon={Users} label={t('people.title')} />
            <PageLink href="/offline" icon={Backpack} label={t('ready.title')} />
            <PageLink href="/parcels" icon={Package} label={t('parcel.title')} carried={carried} />
            <PageLink href="/settings" icon={Settings} label={t('settings.title')} />
            <PageLink href="/settings#lock" icon={LockKeyhole} label={t('lock.section')} />
            {isAdmin && <PageLink href="/admin" icon={ShieldCheck} label={t('admin.title')} />}
          </div>
          <div className={GROUP}>
            <Action icon={Gauge} label={t('metered.title')} onClick={openMeteredDialog} />
            <Action icon={Send} label={t('outbox.title')} onClick={() => openOverlay(() => <OutboxPanel />)} />
            {isAdmin && (
              <Action icon={UserPlus} label={t('invite.title')} onClick={() => openOverlay(() => <InviteDialog />)} />
            )}
            {install && <Action icon={Download} label={t('install.action')} onClick={install} />}
            {locks && <Action icon={LockKeyhole} label={t('lock.now')} onClick={() => attempt(locks.lock())} />}
            <Action icon={LogOut} label={t('signOut.action')} onClick={() => openOverlay(() => <SignOutDialog />)} />
          </div>
        </div>
      </div>
    </>
  );
}
