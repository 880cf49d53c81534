import { UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { listInvites, revokeInvite, type OpenInvite } from '@/browser/admin/invitations';
import { MINUTE } from '@/domain/primitives/time';
import { InviteDialog } from '../../accounts/invite-dialog';
import { ChannelIcon } from '../../channels/channel-icon';
import { useMayBeOnline, useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { formatDuration } from '../../kit/format';
import { useNow } from '../../kit/hooks';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { openOverlay, useIsOverlayOpen } from '../../overlays/overlay-host';
import { useGuestEnd } from '../../people/guest-notice';
import { nameOf } from '../../people/names';
import { Item, Section } from '../../settings/layout';
import { labelOfRole } from '../people/role-wordings';
import { TryAgain } from '../unanswered';

function ChannelChip({ id }: { id: string }): ReactNode {
  const channel = useView((view) => view.channels.find((known) => known.id === id));
  return (
    <li className="flex max-w-full items-center gap-1 rounded-md bg-ink/6 px-1.5 py-0.5">
      {channel && <ChannelIcon channel={channel} />}
      <bdi className="truncate">{channel?.name ?? t('invite.hiddenChannel')}</bdi>
    </li>
  );
}

function InviteItem({ invite, onRevoked }: { invite: OpenInvite; onRevoked: () => void }): ReactNode {
  const { id, label, role, createdBy, channelIds, uses, usesLeft, expiresAt } = invite;
  const people = useView((view) => view.people);
  const now = useNow(MINUTE);
  const guestEnd = useGuestEnd(invite.guestUntil);
  const maker = createdBy ? t('invite.from', { name: nameOf({ people }, createdBy) }) : t('invite.fromOperator');
  const name = label ?? maker;
  const facts = [
    labelOfRole(role),
    guestEnd,
    t('invite.usesLeft', { left: usesLeft, uses }),
    t('invite.expires', { duration: formatDuration(expiresAt - now) }),
    label && maker,
  ];
  const confirm = (
    <ConfirmDialog
      title={t('invite.revokeTitle')}
      description={t('invite.revokeHint')}
      confirmLabel={t('token.revoke')}
      onConfirm={() => revokeInvite(id).then(onRevoked)}
    />
  );
  return (
    <div>
      <Item title={name} note={facts.filter(Boolean).join(' · ')}>
        <Button small aria-label={t('token.revokeNamed', { name })} onClick={() => openOverlay(() => confirm)}>
          {t('token.revoke')}
        </Button>
      </Item>
      {channelIds.length > 0 && (
        <ul aria-label={t('invite.channels')} className="flex flex-wrap gap-1 px-4 pb-3 text-[0.8125rem]">
          {channelIds.map((channelId) => (
            <ChannelChip key={channelId} id={channelId} />
          ))}
        </ul>
      )}
    </div>
  );
}

export function InvitationsPage(): ReactNode {
  // A dialog that closes may have made one, and a person who joins has spent a use.
  const trigger = [useMayBeOnline(), useIsOverlayOpen(), useView((view) => view.people.size)].join();
  const { value, error, reload } = useRemote(listInvites, trigger);
  const note = value ? value.length === 0 && t('invite.none') : (error ?? t('app.oneMoment'));
  return (
    <>
      <div>
        <Button look="primary" onClick={() => openOverlay(() => <InviteDialog />)}>
          <UserPlus className="size-4" />
          {t('invite.new')}
        </Button>
      </div>
      <Section title={t('invite.open')} hint={t('invite.listHint')}>
        {value?.map((invite) => (
          <InviteItem key={invite.id} invite={invite} onRevoked={reload} />
        ))}
        {note && <Item note={note}>{error && <TryAgain reload={reload} />}</Item>}
      </Section>
    </>
  );
}
