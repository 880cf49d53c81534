import { useState, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { sentences, t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { InviteForm, type MadeInvitation } from './invite-form';
import { LinkActions, SharedLink } from './shared-link';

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
