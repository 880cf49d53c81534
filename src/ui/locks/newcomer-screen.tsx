import { useState, type ReactNode } from 'react';
import type { SessionState } from '@/browser/account/session';
import { Button } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Initials } from '../people/avatar';
import { FIRST_LOCK_AFTER } from './lock-after';
import { LockFrame } from './lock-frame';
import { NewSecretForm } from './new-secret-form';
import { UnlockForm } from './unlock-form';
import { useNeutralScreen } from './use-neutral-screen';
import { Losses } from './way-back-in';

function isAskedFor(accountId: string): boolean {
  return new URLSearchParams(location.search).get('as') === accountId;
}

/** Between a sign-in on a locked device and the first thing that is stored for it. */
export function NewcomerScreen({
  locks,
  newcomer,
}: Omit<Extract<SessionState, { kind: 'choosing' }>, 'kind'>): ReactNode {
  const { accountId, name, hasLock } = newcomer;
  const people = useObservable(locks.people);
  const lock = people.find((person) => hasLock && person.accountId === accountId);
  // The way here from the lock screen is for those who have forgotten their secret, and those who were signed out.
  const [isReplacing, setIsReplacing] = useState(() => lock?.revoked === false && isAskedFor(accountId));
  useNeutralScreen(people.some((person) => person.accountId !== accountId));

  const isChoosing = !lock || isReplacing;
  const lockAfter = lock ? lock.lockAfter : FIRST_LOCK_AFTER;
  const footer = (
    <>
      <Button look="quiet" onClick={() => attempt(locks.cancelEntry())}>
        {t('action.cancel')}
      </Button>
      {lock && (
        <Button onClick={() => setIsReplacing(!isReplacing)}>
          {t(isReplacing ? 'lock.tryOnceMore' : 'lock.replace')}
        </Button>
      )}
    </>
  );
  return (
    <LockFrame
      picture={<Initials userId={accountId} name={name} className="size-14" />}
      title={<bdi>{name}</bdi>}
      details={<p className="text-sm text-ink-soft">{t(isChoosing ? 'lock.chooseLead' : 'lock.keepLead')}</p>}
      footer={footer}
    >
      {lock && isReplacing && <Losses locks={locks} lock={lock} />}
      {isChoosing ? (
        <NewSecretForm
          submitLabel={t('lock.saveAndOpen')}
          onSubmit={(secret, kind) => locks.chooseSecret({ secret, isNumeric: kind === 'pin', lockAfter })}
        />
      ) : (
        <UnlockForm lock={lock} onUnlock={(secret) => locks.keepSecret(secret)} />
      )}
    </LockFrame>
  );
}
