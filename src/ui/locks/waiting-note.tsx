import { Check, Clock, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Locks } from '@/browser/locks/locks';
import type { Lock } from '@/browser/locks/records';
import { MINUTE } from '@/domain/primitives/time';
import { formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { useWaiting } from './use-waiting';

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
  const { changes, files, deliveredAt, refusal } = useWaiting(locks, lock);
  const now = useNow(MINUTE);
  const mustSignIn = lock.revoked || refusal === 'signed-out';
  const going = [
    changes.going > 0 && t('lock.waiting', { count: changes.going }),
    files.going > 0 && t('lock.filesWaiting', { count: files.going }),
  ];
  const held = [
    changes.held > 0 && t(mustSignIn ? 'lock.unsent' : 'lock.held', { count: changes.held }),
    files.held > 0 && t(mustSignIn ? 'lock.filesUnsent' : 'lock.filesHeld', { count: files.held }),
  ];
  const warnings = [mustSignIn && t(lock.revoked ? 'lock.revoked' : 'lock.signInEnded'), ...held];
  return (
    <>
      {changes.delivered > 0 && deliveredAt !== undefined && (
        <Note icon={Check}>
          {t('lock.delivered', { count: changes.delivered, time: formatMoment(deliveredAt, now, 'auto') })}
        </Note>
      )}
      {going.map(
        (text) =>
          text && (
            <Note key={text} icon={Clock}>
              {text}
            </Note>
          ),
      )}
      {warnings.map(
        (text) =>
          text && (
            <Note key={text} icon={TriangleAlert} isWarning>
              {text}
            </Note>
          ),
      )}
    </>
  );
}
