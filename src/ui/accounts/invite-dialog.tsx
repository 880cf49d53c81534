import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { useRemote } from '../kit/use-remote';
import { t } from '../language/translate';
import { SecretDialog } from '../overlays/secret-dialog';

export function InviteDialog(): ReactNode {
  const { value, error, reload } = useRemote((accounts) => accounts.createInvite());
  return (
    <SecretDialog
      title={t('invite.title')}
      description={t('invite.hint')}
      label={t('invite.link')}
      secret={value && `${location.origin}/join/${value.token}`}
      error={error}
      footer={<Button onClick={reload}>{error ? t('action.tryAgain') : t('invite.another')}</Button>}
    />
  );
}
