import type { ReactNode } from 'react';
import { isOutstanding } from '@/domain/messages/orders';
import type { MessageView } from '@/engine/view/message-view';
import type { RollCall } from '@/engine/view/orders';
import { t } from '../language/translate';

export function countOutstanding({ needsAcknowledgement }: MessageView, { answers }: RollCall): number {
  return answers.filter(({ answer }) => isOutstanding({ needsAcknowledgement, state: answer?.state ?? 'notReached' }))
    .length;
}

/** "7 of 12 acknowledged", over a bar. */
export function Tally({ message, rollCall }: { message: MessageView; rollCall: RollCall }): ReactNode {
  const total = rollCall.answers.length;
  if (total === 0) return t('rollCall.nobodyAsked');
  const count = total - countOutstanding(message, rollCall);
  return (
    <>
      {t(message.needsAcknowledgement ? 'rollCall.tally' : 'rollCall.tallySeen', { count, total })}
      <span className="mt-1 mb-0.5 block h-1 overflow-clip rounded-full bg-ink/12">
        <span className="block h-full bg-online transition-[width]" style={{ width: `${(100 * count) / total}%` }} />
      </span>
    </>
  );
}
