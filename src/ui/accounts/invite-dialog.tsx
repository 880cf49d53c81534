import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { useRemote } from '../kit/use-remote';
import { SecretDialog } from '../overlays/secret-dialog';

export function InviteDialog(): ReactNode {
  const { value, error, reload } = useRemote((accounts) => accounts.createInvite());
  return (
    <SecretDialog
      title="Invite someone"
      description="Send them this link. It works for one person, for 7 days."
      label="Invitation link"
      secret={value && `${location.origin}/join/${value.token}`}
      error={error}
      footer={<Button onClick={reload}>{error ? 'Try again' : 'Make another link'}</Button>}
    />
  );
}
