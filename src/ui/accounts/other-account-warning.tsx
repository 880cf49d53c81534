import { use, type ReactNode } from 'react';
import type { Engine } from '@/engine/engine';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { HasLocks } from '../locks/use-lock';

export function OtherAccountWarning({ engine }: { engine: Engine }): ReactNode {
  const { people, accountId } = useObservable(engine.view);
  return (
    <p role="alert" className="mb-4 rounded-lg bg-warning/14 px-3 py-2 text-sm">
      {t(use(HasLocks) ? 'lock.otherAccount' : 'reset.otherAccount', {
        name: people.get(accountId)?.name ?? t('reset.someoneElse'),
      })}
    </p>
  );
}
