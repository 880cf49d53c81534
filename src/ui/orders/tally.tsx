import type { ReactNode } from 'react';
import type { RollCall } from '@/engine/view/orders';
import { t } from '../language/translate';

export function countOutstanding({ answers }: RollCall): number {
  return answers.filter(({ answer }) => answer?.state !== 'acknowledged').length;
}

/** "7 of 12 acknowledged", over a bar. */
export function Tally({ rollCall }: { rollCall: RollCall }): ReactNode {
  const total = rollCall.answers.length;
  if (total === 0) return t('rollCall.nobodyAsked');
  const count = total - countOutstanding(rollCall);
  return (
    <>
      {t('rollCall.tally', { count, total })}
      <span className="mt-1 mb-0.5 block h-1 overflow-clip rounded-full bg-ink/12">
        <span className="block h-full bg-online transition-[width]" style={{ width: `${(100 * count) / total}%` }} />
      </span>
    </>
  );
}
