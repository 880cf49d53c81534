import { ChevronRight, LockKeyhole, UserPlus, Users } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Locks } from '@/browser/locks/locks';
import type { Lock } from '@/browser/locks/records';
import { Button } from '../kit/button';
import { byName } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { useClosingOnBack } from '../overlays/use-closing-on-back';
import { Initials } from '../people/avatar';
import { LockFrame } from './lock-frame';
import { calledPerson } from './own-address';
import { UnlockForm } from './unlock-form';
import { useNeutralScreen } from './use-neutral-screen';
import { WaitingNote } from './waiting-note';
import { WaitingShare } from './waiting-share';
import { WayBackIn } from './way-back-in';

function AddPerson(): ReactNode {
  return (
    <Button look="quiet" onClick={() => navigate('/sign-in')}>
      <UserPlus className="size-4" />
      {t('lock.addPerson')}
    </Button>
  );
}

interface PeopleProps {
  locks: Locks;
  people: Lock[];
  onChoose: (accountId: string) => void;
}

function People({ locks, people, onChoose }: PeopleProps): ReactNode {
  const hasNamesake = (lock: Lock): boolean => people.some((other) => other !== lock && other.name === lock.name);
  return (
    <LockFrame
      picture={<LockKeyhole className="size-14 rounded-full bg-accent/12 p-3.5 text-accent-ink" />}
      title={t('lock.who')}
      footer={<AddPerson />}
      notice={<WaitingShare />}
    >
      <ul className="divide-y overflow-hidden rounded-xl border">
        {people.toSorted(byName).map((lock) => (
          <li key={lock.accountId}>
            <button
              type="button"
              data-testid="locked-person"
              className="flex min-h-17 w-full items-center gap-3 px-3 py-2 text-start -outline-offset-2 hover:bg-ink/5"
              onClick={() => onChoose(lock.accountId)}
            >
              <Initials userId={lock.accountId} name={lock.name} className="size-11" />
              <span className="grid min-w-0 flex-1 grid-cols-1">
                <bdi className="text-page-start font-semibold wrap-anywhere">{lock.name}</bdi>
                {hasNamesake(lock) && (
                  <bdi className="text-page-start text-[0.8125rem] wrap-anywhere text-ink-soft">{lock.email}</bdi>
                )}
                <WaitingNote locks={locks} lock={lock} />
              </span>
              <ChevronRight className="size-4 shrink-0 text-ink-soft" />
            </button>
          </li>
        ))}
      </ul>
    </LockFrame>
  );
}

/** `onLeave` leads back to the list, where there is one. */
function Person({ locks, lock, onLeave }: { locks: Locks; lock: Lock; onLeave?: () => void }): ReactNode {
  const [hasForgotten, setHasForgotten] = useState(false);
  const footer = (
    <>
      {onLeave ? (
        <Button look="quiet" onClick={onLeave}>
          <Users className="size-4" />
          {t('lock.someoneElse')}
        </Button>
      ) : (
        <AddPerson />
      )}
      {!lock.revoked && (
        <Button look="quiet" onClick={() => setHasForgotten(!hasForgotten)}>
          {t(hasForgotten ? 'lock.tryOnceMore' : lock.isNumeric ? 'lock.forgotPin' : 'lock.forgotPassphrase')}
        </Button>
      )}
    </>
  );
  return (
    <LockFrame
      picture={<Initials userId={lock.accountId} name={lock.name} className="size-14" />}
      title={<bdi>{lock.name}</bdi>}
      details={
        <div role="status" className="grid justify-items-center">
          <WaitingNote locks={locks} lock={lock} />
        </div>
      }
      footer={footer}
      notice={<WaitingShare />}
    >
      {hasForgotten || lock.revoked ? (
        <WayBackIn locks={locks} lock={lock} />
      ) : (
        <UnlockForm lock={lock} onUnlock={(secret) => locks.unlock(lock.accountId, secret)} />
      )}
    </LockFrame>
  );
}

export function LockScreen({ locks }: { locks: Locks }): ReactNode {
  const people = useObservable(locks.people);
  const isShared = people.length > 1;
  useNeutralScreen(isShared);
  const [chosenId, setChosenId] = useState(calledPerson.get);
  useEffect(() => calledPerson.subscribe(() => setChosenId(calledPerson.get())), []);
  const [leave] = useState(() => () => setChosenId(undefined));
  const chosen = isShared ? people.find(({ accountId }) => accountId === chosenId) : people[0];
  useClosingOnBack(isShared && chosen !== undefined, leave);

  if (!chosen) return <People locks={locks} people={people} onChoose={setChosenId} />;
  return <Person key={chosen.accountId} locks={locks} lock={chosen} onLeave={isShared ? leave : undefined} />;
}
