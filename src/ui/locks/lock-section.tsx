import type { ReactNode } from 'react';
import type { Locks } from '@/browser/locks/locks';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { byName, formatDuration, formatList } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { Select } from '../kit/select';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { Item, Row, Section } from '../settings/layout';
import { LOCK_AFTER_CHOICES } from './lock-after';
import { addPerson, ChangeSecretDialog, TurnOffDialog, TurnOnDialog } from './lock-dialogs';
import { useLocks } from './use-lock';

function WithoutLock(): ReactNode {
  if (!isSecureContext) return <Item title={t('lock.isOff')} wraps note={t('lock.insecure')} />;
  return (
    <>
      <Item title={t('lock.isOff')} wraps note={t('lock.isOffHint')}>
        <Button small aria-label={t('lock.turnOnTitle')} onClick={() => openOverlay(() => <TurnOnDialog />)}>
          {t('lock.turnOn')}
        </Button>
      </Item>
      <Item title={t('lock.share')} wraps note={t('lock.shareHint')}>
        <Button small onClick={() => openOverlay(() => <TurnOnDialog isForSharing />)}>
          {t('lock.addPerson')}
        </Button>
      </Item>
    </>
  );
}

function WithLock({ locks }: { locks: Locks }): ReactNode {
  const accountId = useView((view) => view.accountId);
  const people = useObservable(locks.people);
  const lock = people.find((person) => person.accountId === accountId);
  if (!lock) return null;
  const others = people.filter((person) => person !== lock).sort(byName);
  const names = formatList(others.map(({ name }) => name));
  const times = Object.fromEntries(LOCK_AFTER_CHOICES.map((time) => [time, formatDuration(time)]));
  return (
    <>
      <Item title={t('lock.isOn')} wraps note={t(names ? 'lock.staysOn' : 'lock.isOnHint')}>
        {!names && (
          <Button
            small
            aria-label={t('lock.turnOffTitle')}
            onClick={() => openOverlay(() => <TurnOffDialog locks={locks} lock={lock} />)}
          >
            {t('lock.turnOff')}
          </Button>
        )}
      </Item>
      <Row label={t('lock.after')} hint={t('lock.afterHint')}>
        {(controlProps) => (
          <Select
            {...controlProps}
            data-testid="setting-lock.after"
            options={{ ...times, never: t('lock.never') }}
            value={lock.lockAfter ?? 'never'}
            onChange={({ target }) => attempt(locks.setLockAfter(Number(target.value) || null))}
          />
        )}
      </Row>
      <Item
        title={t(lock.isNumeric ? 'lock.pin' : 'lock.passphrase')}
        note={t(lock.isNumeric ? 'lock.pinStrength' : 'lock.passphraseStrength')}
      >
        <Button
          small
          aria-label={t('lock.changeTitle')}
          onClick={() => openOverlay(() => <ChangeSecretDialog locks={locks} lock={lock} />)}
        >
          {t('lock.change')}
        </Button>
      </Item>
      <Item title={t('lock.share')} wraps note={names ? t('lock.sharedWith', { names }) : t('lock.shareHint')}>
        <Button small onClick={() => attempt(addPerson(locks))}>
          {t('lock.addPerson')}
        </Button>
      </Item>
    </>
  );
}

export function LockSection(): ReactNode {
  const locks = useLocks();
  return <Section title={t('lock.section')}>{locks ? <WithLock locks={locks} /> : <WithoutLock />}</Section>;
}
