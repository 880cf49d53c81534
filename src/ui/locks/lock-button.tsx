import { LockKeyhole } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Locks } from '@/browser/locks/locks';
import { useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { useIsNarrow, useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Initials } from '../people/avatar';
import { useLocks } from './use-lock';

/** A wide screen names the open account in its sidebar. */
function useHasBar(locks: Locks): boolean {
  const isShared = useObservable(locks.people).length > 1;
  return useIsNarrow() && isShared;
}

function Padlock({ locks }: { locks: Locks }): ReactNode {
  return (
    !useHasBar(locks) && <IconButton icon={LockKeyhole} label={t('lock.now')} onClick={() => attempt(locks.lock())} />
  );
}

function Bar({ locks }: { locks: Locks }): ReactNode {
  const userId = useView((view) => view.accountId);
  // As on the lock screen, and known before the first sync.
  const name = useObservable(locks.people).find(({ accountId }) => accountId === userId)?.name ?? '';
  return (
    useHasBar(locks) && (
      <section
        aria-label={t('lock.openAccount')}
        className="flex shrink-0 items-center gap-2 border-b bg-sunken ps-4 text-sm"
      >
        <Initials userId={userId} name={name} className="size-6" />
        <bdi className="min-w-0 flex-1 truncate text-page-start font-semibold">{name}</bdi>
        <button
          type="button"
          className="touch-target flex h-9 shrink-0 items-center gap-1.5 px-4 font-medium text-accent-ink -outline-offset-2 hover:bg-ink/5"
          onClick={() => attempt(locks.lock())}
        >
          <LockKeyhole className="size-4" />
          {t('lock.now')}
        </button>
      </section>
    )
  );
}

export function LockButton(): ReactNode {
  const locks = useLocks();
  return locks && <Padlock locks={locks} />;
}

/** On a phone that people share, it says on every screen in whose name one writes. */
export function OpenAccountBar(): ReactNode {
  const locks = useLocks();
  return locks && <Bar locks={locks} />;
}
