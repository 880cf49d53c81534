import type { ReactNode } from 'react';
import type { AccountsApi } from '@/browser/api/accounts';
import { Button } from '../kit/button';
import { useRemote } from '../kit/use-remote';
import { SecretDialog } from '../overlays/secret-dialog';

const createLink = async (accounts: AccountsApi): Promise<string> =>
  `${location.origin}/join/${(await accounts.createInvite()).token}`;

export function InviteDialog(): ReactNode {
  const { value, error, reload } = useRemote(createLink);
  return (
    <SecretDialog
      title="Invite someone"
      description="Send them this link. It works for one person, for 7 days."
      label="Invitation link"
      secret={value}
      error={error}
      footer={<Button onClick={reload}>{error ? 'Try again' : 'Make another link'}</Button>}
    />
  );
}
