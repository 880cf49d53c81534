import { useState, type ReactNode } from 'react';
import type { Locks } from '@/browser/locks/locks';
import type { Lock } from '@/browser/locks/records';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { navigate } from '../navigation';
import { useWaiting } from './use-waiting';

/** What a new secret in place of a forgotten one keeps and loses. */
export function Losses({ locks, lock }: { locks: Locks; lock: Lock }): ReactNode {
  const { files } = useWaiting(locks, lock);
  const count = files.going + files.held;
  return (
    <dl className="grid gap-1 rounded-xl bg-ink/5 px-4 py-3 text-sm">
      <dt className="font-semibold">{t('lock.keptTitle')}</dt>
      <dd className="text-ink-soft">{t('lock.kept')}</dd>
      <dt className="mt-2 font-semibold">{t('lock.lostTitle')}</dt>
      <dd className="text-ink-soft">{t('lock.lost')}</dd>
      {count > 0 && <dd className="font-medium text-warning">{t('lock.filesLost', { count })}</dd>}
    </dl>
  );
}

/** For someone whose secret is forgotten, or who was signed out from elsewhere. */
export function WayBackIn({ locks, lock }: { locks: Locks; lock: Lock }): ReactNode {
  const { accountId, name, revoked } = lock;
  const [isRemoving, setIsRemoving] = useState(false);
  const { changes } = useWaiting(locks, lock);
  if (isRemoving) {
    return (
      <>
        <p role="alert" className="text-sm wrap-anywhere">
          {sentences(
            t('lock.removeHint', { name }),
            changes.going > 0 && t('lock.removeGoing', { count: changes.going }),
            changes.held > 0 && t('lock.removeHeld', { count: changes.held }),
          )}
        </p>
        <Button autoFocus onClick={() => setIsRemoving(false)}>
          {t('action.cancel')}
        </Button>
        <Button look="danger" onClick={() => attempt(locks.remove(accountId))}>
          {t('lock.removeConfirm')}
        </Button>
      </>
    );
  }
  return (
    <>
      <p className="text-sm">{t(revoked ? 'lock.revokedHint' : 'lock.forgotHint')}</p>
      {!revoked && <Losses locks={locks} lock={lock} />}
      <Button look="primary" className="h-11" onClick={() => navigate(`/sign-in?as=${accountId}`)}>
        {t('signIn.action')}
      </Button>
      <Button onClick={() => setIsRemoving(true)}>{t('lock.remove')}</Button>
    </>
  );
}
