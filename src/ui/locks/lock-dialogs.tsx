import type { ReactNode } from 'react';
import type { Locks } from '@/browser/locks/locks';
import type { Lock } from '@/browser/locks/records';
import { waitOf } from '@/browser/locks/tries';
import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { useSignedIn } from '../engine-context';
import { explain } from '../kit/explain';
import { Form } from '../kit/form';
import { formatDuration } from '../kit/format';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay, isOverlayOpen } from '../overlays/overlay-host';
import { FIRST_LOCK_AFTER } from './lock-after';
import { NewSecretForm } from './new-secret-form';
import { normaliseSecret, type SecretKind } from './secret';
import { SecretField } from './secret-field';

interface OwnLock {
  locks: Locks;
  lock: Lock;
}

/** The open account is locked first, so that the newcomer's hands are never on it. */
export async function addPerson(locks: Locks): Promise<void> {
  await locks.lock();
  navigate('/sign-in');
}

/** Turning the lock on or off draws the app anew, so a late failure finds no form to show it. */
function tellFailure(error: unknown): never {
  if (!isOverlayOpen()) toast(explain(error));
  throw error;
}

function kindOf({ isNumeric }: Lock): SecretKind {
  return isNumeric ? 'pin' : 'passphrase';
}

function CurrentSecretField({ lock }: { lock: Lock }): ReactNode {
  const label = t(lock.isNumeric ? 'lock.currentPin' : 'lock.currentPassphrase');
  return <SecretField kind={kindOf(lock)} name="current" label={label} data-autofocus />;
}

/** Throws for the field named `current` unless `tryWith` accepts the secret. An empty field costs no try. */
async function withCurrent(
  { locks, lock }: OwnLock,
  typed: string,
  tryWith: (secret: string) => Promise<boolean>,
): Promise<void> {
  const secret = normaliseSecret(typed);
  if (secret && (await tryWith(secret))) return;
  const wait = waitOf(locks.people.get().find(({ accountId }) => accountId === lock.accountId) ?? lock, Date.now());
  const wrong = lock.isNumeric ? 'lock.wrongPin' : 'lock.wrongPassphrase';
  const reason = wait > 0 ? phrase('lock.tryLater', { duration: formatDuration(wait) }) : wrong;
  throw new CodedError('FORBIDDEN', reason, 'current');
}

export function TurnOnDialog({ isForSharing }: { isForSharing?: boolean }): ReactNode {
  const { session } = useSignedIn();
  async function turnOn(secret: string, kind: SecretKind): Promise<void> {
    const locks = await session.loadLocks();
    await locks.turnOn({ secret, isNumeric: kind === 'pin', lockAfter: FIRST_LOCK_AFTER }).catch(tellFailure);
    closeOverlay();
    if (isForSharing) await addPerson(locks);
    else toast(t('lock.turnedOn'));
  }
  return (
    <Dialog title={t('lock.turnOnTitle')} description={t(isForSharing ? 'lock.yoursFirst' : 'lock.turnOnHint')}>
      <NewSecretForm submitLabel={t('lock.turnOn')} onSubmit={turnOn} />
      <p className="text-[0.8125rem] text-ink-soft">{t('lock.savedPassword')}</p>
    </Dialog>
  );
}

export function ChangeSecretDialog(own: OwnLock): ReactNode {
  async function change(secret: string, kind: SecretKind, valueOf: (field: string) => string): Promise<void> {
    await withCurrent(own, valueOf('current'), (current) =>
      own.locks.changeSecret(current, { secret, isNumeric: kind === 'pin' }),
    );
    closeOverlay();
    toast(t(kind === 'pin' ? 'lock.pinChanged' : 'lock.passphraseChanged'));
  }
  return (
    <Dialog title={t('lock.changeTitle')}>
      <NewSecretForm submitLabel={t('lock.change')} firstKind={kindOf(own.lock)} onSubmit={change}>
        <CurrentSecretField lock={own.lock} />
      </NewSecretForm>
    </Dialog>
  );
}

export function TurnOffDialog(own: OwnLock): ReactNode {
  async function turnOff(valueOf: (field: string) => string): Promise<void> {
    await withCurrent(own, valueOf('current'), (secret) => own.locks.turnOff(secret).catch(tellFailure));
    closeOverlay();
    toast(t('lock.turnedOff'));
  }
  return (
    <Dialog title={t('lock.turnOffTitle')} description={t('lock.turnOffHint')}>
      <Form onSubmit={turnOff} submitLabel={t('lock.turnOff')} busyLabel={t('lock.working')} submitLook="danger">
        <CurrentSecretField lock={own.lock} />
      </Form>
    </Dialog>
  );
}
