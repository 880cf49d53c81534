import { useState, type ReactNode } from 'react';
import { isGuest } from '@/domain/workspace/roles';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatList } from '../kit/format';
import { sentences, t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { useGuestEnd } from '../people/guest-notice';
import { InviteForm, type MadeInvitation } from './invite-form';
import { LinkActions, SharedLink } from './shared-link';

function GuestTerms({ channelIds, guestUntil }: MadeInvitation): ReactNode {
  const channels = useView((view) => view.channelsById);
  const end = useGuestEnd(guestUntil);
  const names = channelIds.map((id) => channels.get(id)?.name ?? t('invite.hiddenChannel'));
  return (
    <div className="rounded-lg bg-warning/14 px-3 py-2 text-sm wrap-anywhere">
      <p className="font-medium">{t('invite.forGuests')}</p>
      <p>{names.length > 0 ? t('invite.guestChannels', { names: formatList(names) }) : t('guest.noneChosen')}</p>
      <p>{end ?? t('guest.noEnd')}</p>
    </div>
  );
}

export function InviteDialog(): ReactNode {
  const [made, setMade] = useState<MadeInvitation>();
  const workspace = useView((view) => view.workspace?.name) ?? 'Waypost';
  if (!made) {
    return (
      <Dialog title={t('invite.title')}>
        <InviteForm onMade={setMade} />
      </Dialog>
    );
  }
  const { token, uses, days, label, expiresAt } = made;
  const link = `${location.origin}/join/${token}`;
  const terms = t('invite.terms', { uses, days });
  return (
    <Dialog
      key={token}
      title={label ? <bdi>{label}</bdi> : t('invite.link')}
      description={sentences(terms, t('invite.shownOnce'))}
      footer={<LinkActions link={link} />}
    >
      {isGuest(made.role) && <GuestTerms {...made} />}
      <SharedLink
        label={t('invite.link')}
        link={link}
        heading={t('join.titleNamed', { workspace })}
        expiresAt={expiresAt}
      />
      <Button look="quiet" onClick={() => setMade(undefined)}>
        {t('invite.another')}
      </Button>
    </Dialog>
  );
}
