import type { ReactNode } from 'react';
import { addressOfPersonalLink, createPersonalLinks, revokePersonalLinks } from '@/browser/admin/invitations';
import type { RowOf } from '@/domain/rows/row';
import { PERSONAL_LINK_DAYS } from '@/domain/workspace/invitations';
import { backgroundOf, Details } from '../../accounts/background';
import { LinkActions, SharedLink } from '../../accounts/shared-link';
import { Button } from '../../kit/button';
import { toast } from '../../kit/toast';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { Dialog } from '../../overlays/dialog';
import { openOverlay } from '../../overlays/overlay-host';

export function PersonalLinkDialog({ person }: { person: Pick<RowOf<'person'>, 'id' | 'name'> }): ReactNode {
  const { id, name } = person;
  const { value, error, reload } = useRemote(() => createPersonalLinks([id]));
  const link = value?.[0];
  const revoke = (
    <ConfirmDialog
      title={t('claim.revokeTitle', { name })}
      description={t('claim.revokeHint')}
      confirmLabel={t('token.revoke')}
      onConfirm={() => revokePersonalLinks(id).then(() => toast(t('claim.revoked')))}
    />
  );
  const footer = error ? (
    <Button onClick={reload}>{t('action.tryAgain')}</Button>
  ) : (
    link && <LinkActions link={addressOfPersonalLink(link)} />
  );
  return (
    <Dialog
      title={t('claim.link')}
      description={t('claim.linkHint', { name, days: PERSONAL_LINK_DAYS })}
      footer={footer}
    >
      {link ? (
        <>
          <Details>{[link.login, ...backgroundOf(link)]}</Details>
          <SharedLink
            label={t('claim.link')}
            link={addressOfPersonalLink(link)}
            heading={t('claim.title', { name })}
            details={backgroundOf(link)}
            expiresAt={link.expiresAt}
          />
          <Button look="quiet" onClick={() => openOverlay(() => revoke)}>
            {t('claim.revoke')}
          </Button>
        </>
      ) : (
        <p role="status" className="grid h-72 place-content-center text-center text-sm text-ink-soft">
          {error ?? (value ? t('claim.notNeeded') : t('app.oneMoment'))}
        </p>
      )}
    </Dialog>
  );
}
