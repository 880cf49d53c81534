import { Check, Clock, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Locks } from '@/browser/locks/locks';
import type { Lock } from '@/browser/locks/records';
import { MINUTE } from '@/domain/primitives/time';
import { formatMoment } from '../kit/format';
import { useNow, useObservable } from '../kit/hooks';
import { t } from '../language/translate';

function Note({
  icon: Icon,
  isWarning,
  children,
}: {
  icon: LucideIcon;
  isWarning?: boolean;
  children: string;
}): ReactNode {
  return (
    <span className={`flex gap-1.5 text-start text-[0.8125rem] ${isWarning ? 'text-warning' : 'text-ink-soft'}`}>
      <Icon className="mt-0.75 size-3.5 shrink-0" />
      {children}
    </span>
  );
}

/** Whether a person's waiting work has gone. What the server made of each change is sealed for its author. */
export function WaitingNote({ locks, lock }: { locks: Locks; lock: Lock }): ReactNode {
  const waiting = useObservable(locks.waiting).get(lock.accountId);
  const now = useNow(MINUTE);
  if (lock.revoked)
    return (
      <Note icon={TriangleAlert} isWarning>
        {t('lock.revoked')}
      </Note>
    );
  if (!waiting) return null;
  const { deliveredAt } = waiting;
  const stuck = waiting.isRefused ? waiting.count : waiting.held;
  const count = waiting.count - stuck;
  return (
    <>
      {count > 0 && (
        <Note icon={deliveredAt === null ? Clock : Check}>
          {deliveredAt === null
            ? t('lock.waiting', { count })
            : t('lock.delivered', { count, time: formatMoment(deliveredAt, now, 'auto') })}
        </Note>
      )}
      {stuck > 0 && (
        <Note icon={TriangleAlert} isWarning>
          {t('lock.held', { count: stuck })}
        </Note>
      )}
    </>
  );
}
