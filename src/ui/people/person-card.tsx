import * as Popover from '@radix-ui/react-popover';
import { Clock, MapPin, MessageSquare, Pencil, Phone, RefreshCw, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { SECOND } from '@/domain/primitives/time';
import type { RowOf } from '@/domain/rows/row';
import { isGuest } from '@/domain/workspace/roles';
import { goToConversation } from '../channels/conversations';
import { useEngine, useSetting, useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatMoment, formatTimeIn } from '../kit/format';
import { useIsNarrow, useNow, useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { Avatar } from './avatar';
import { distinctionOf } from './directory';
import { dialLinkOf } from './dial-link';
import { useGuestEnd } from './guest-notice';
import { useName } from './names';
import { PresenceDot, presenceLabels, useLastSeen, usePresence } from './presence';

type Person = RowOf<'person'>;

function Fact({ icon: Icon, label, children }: { icon: LucideIcon; label: string; children: ReactNode }): ReactNode {
  return (
    <div className="relative ps-7">
      <dt className="text-xs text-ink-soft">
        <Icon className="absolute start-0 top-2.5 size-4" />
        {label}
      </dt>
      <dd className="text-sm wrap-anywhere">{children}</dd>
    </div>
  );
}

function PhoneNumber({ phone }: { phone: string }): ReactNode {
  const href = dialLinkOf(phone);
  if (!href) return <bdi>{phone}</bdi>;
  return (
    <a dir="ltr" href={href} className="-my-3 inline-block py-3 font-medium text-accent-ink hover:underline">
      {phone}
    </a>
  );
}

function Facts({ person }: { person: Person }): ReactNode {
  const { id, site, phone, timeZone } = person;
  const [now, clock] = [useNow(10 * SECOND), useSetting('chat.timestampFormat')];
  const { at: lastSeenAt, isCurrent } = useLastSeen(id);
  const isLive = useObservable(useEngine().sync.activity.connected) !== null;
  const localTime = timeZone && formatTimeIn(timeZone, now, clock);
  const isHere = usePresence(id) !== null;
  const syncedAt = lastSeenAt !== null && !isHere && formatMoment(lastSeenAt, now, clock);
  return (
    <dl className="grid gap-2.5 empty:hidden">
      {site && (
        <Fact icon={MapPin} label={t('profile.site')}>
          <bdi>{site}</bdi>
        </Fact>
      )}
      {phone && (
        <Fact icon={Phone} label={t('profile.phone')}>
          <PhoneNumber phone={phone} />
        </Fact>
      )}
      {localTime && (
        <Fact icon={Clock} label={t('people.localTime')}>
          {localTime}
        </Fact>
      )}
      {(syncedAt || (lastSeenAt !== null && isLive)) && (
        <Fact icon={RefreshCw} label={t('people.lastSynced')}>
          {!syncedAt ? t('people.connectedNow') : isCurrent ? syncedAt : t('people.syncedAsKnown', { time: syncedAt })}
        </Fact>
      )}
    </dl>
  );
}

function MainAction({ person }: { person: Person }): ReactNode {
  const engine = useEngine();
  const isSelf = useView((view) => view.accountId === person.id);
  const go = (): void => {
    closeOverlay();
    if (isSelf) navigate('/settings');
    else goToConversation(engine, [person.id]);
  };
  return (
    <Button look={isSelf ? 'plain' : 'primary'} data-autofocus onClick={go}>
      {isSelf ? <Pencil className="size-4" /> : <MessageSquare className="size-4" />}
      {isSelf ? t('people.editProfile') : t('people.message')}
    </Button>
  );
}

function Identity({ userId }: { userId: string }): ReactNode {
  const person = useView((view) => view.people.get(userId));
  const presence = usePresence(userId);
  const guestEnd = useGuestEnd(person?.guestUntil);
  const role = useView((view) => distinctionOf(view, userId)) || person?.job;
  return (
    <span className="flex items-center gap-3.5">
      <Avatar userId={userId} className="size-16" />
      <span className="grid min-w-0 flex-1 grid-cols-1 text-sm font-normal wrap-anywhere">
        <bdi className="text-page-start text-lg leading-tight font-semibold">{useName(userId)}</bdi>
        {role && <bdi className="text-page-start">{role}</bdi>}
        {isGuest(person?.role) && (
          <span className="text-ink-soft">{[t('admin.guest'), guestEnd].filter(Boolean).join(' · ')}</span>
        )}
        {person?.active === false && <span className="text-ink-soft">{t('people.deactivated')}</span>}
        {person?.active && person.unclaimed && <span className="text-ink-soft">{t('people.unclaimed')}</span>}
        {presence && (
          <span className="flex items-center gap-1.5 text-ink-soft">
            <PresenceDot presence={presence} className="shrink-0" />
            {t(presenceLabels[presence])}
          </span>
        )}
      </span>
    </span>
  );
}

/** Shows what the person's row holds. The server leaves out of it whatever they keep private. */
export function PersonCard({ userId, anchor }: { userId: string; anchor: DOMRect | undefined }): ReactNode {
  const name = useName(userId);
  const person = useView((view) => view.people.get(userId));
  const details = person?.bot ? (
    <p className="text-sm text-ink-soft">{t('people.botHint')}</p>
  ) : (
    person && (
      <>
        <Facts person={person} />
        {person.active && <MainAction person={person} />}
      </>
    )
  );
  if (useIsNarrow() || !anchor) {
    return (
      <Dialog title={<Identity userId={userId} />} testId="person-card">
        {details}
      </Dialog>
    );
  }
  return (
    <Popover.Root open onOpenChange={closeOverlay}>
      <Popover.Anchor virtualRef={{ current: { getBoundingClientRect: () => anchor } }} />
      <Popover.Portal>
        <Popover.Content
          aria-label={name}
          data-testid="person-card"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className="z-50 grid max-h-(--radix-popper-available-height) w-80 animate-appear grid-cols-1 gap-4 overflow-y-auto rounded-xl border bg-raised p-4 shadow-float outline-none"
        >
          <h2>
            <Identity userId={userId} />
          </h2>
          {details}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
