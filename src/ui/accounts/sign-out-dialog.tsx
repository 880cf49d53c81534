import type { ReactNode } from 'react';
import { countUnsentWork } from '@/browser/account/unsent-work';
import { useSignedIn, useView } from '../engine-context';
import { CopyButton } from '../kit/clipboard';
import { plural } from '../kit/format';
import { unsentTexts } from '../outbox/unsent-text';
import { ConfirmDialog } from '../overlays/confirm-dialog';

export function SignOutDialog(): ReactNode {
  const { session } = useSignedIn();
  const view = useView((current) => current);
  const texts = unsentTexts(view).map(({ text }) => text);
  const work = Object.entries(countUnsentWork(view)).filter(([, count]) => count > 0);
  const unsent = new Intl.ListFormat('en').format(work.map(([noun, count]) => plural(count, noun)));
  const isOneThing = work.reduce((sum, [, count]) => sum + count, 0) === 1;

  return (
    <ConfirmDialog
      title={unsent ? 'Lose unsent work?' : 'Sign out?'}
      description={
        unsent
          ? `This device holds ${unsent} that the server does not have. Signing out deletes ${isOneThing ? 'it' : 'them'} for good.`
          : 'Your messages are removed from this device. You will need a connection to sign in again.'
      }
      confirmLabel={unsent ? 'Delete and sign out' : 'Sign out'}
      onConfirm={() => session.signOut(view.accountId)}
    >
      {texts.length > 0 && <CopyButton text={texts.join('\n\n')} label="Copy the unsent text" />}
    </ConfirmDialog>
  );
}
