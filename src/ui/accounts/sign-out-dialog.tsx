import type { ReactNode } from 'react';
import { useSignedIn, useView } from '../engine-context';
import { Button } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { plural } from '../kit/format';
import { unsentTexts } from '../outbox/unsent-text';
import { ConfirmDialog } from '../overlays/confirm-dialog';

export function SignOutDialog(): ReactNode {
  const { session } = useSignedIn();
  const view = useView((current) => current);
  const { accountId, outbox, drafts } = view;

  const draftTexts = Array.from(drafts.values(), ({ text }) => text).filter(Boolean);
  const texts = unsentTexts(view).map(({ text }) => text);
  const unsent = [
    outbox.items.length > 0 && plural(outbox.items.length, 'unsent change'),
    draftTexts.length > 0 && plural(draftTexts.length, 'draft'),
  ]
    .filter(Boolean)
    .join(' and ');

  return (
    <ConfirmDialog
      title={unsent ? 'Sign out and lose unsent work?' : 'Sign out?'}
      description={
        unsent
          ? `This device holds ${unsent} that the server does not have. Signing out deletes ${outbox.items.length + draftTexts.length === 1 ? 'it' : 'them'} for good.`
          : 'Your messages are removed from this device. You will need a connection to sign in again.'
      }
      confirmLabel={unsent ? 'Delete and sign out' : 'Sign out'}
      onConfirm={() => session.signOut(accountId)}
    >
      {texts.length > 0 && <Button onClick={() => copyText(texts.join('\n\n'))}>Copy the unsent text</Button>}
    </ConfirmDialog>
  );
}
