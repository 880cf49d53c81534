import { FileWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import { isAwaitingFiles } from '@/domain/messages/files';
import type { MessageView } from '@/engine/view/message-view';
import { sentences, t } from '../language/translate';

/** An acknowledgement is of the words, so both sides are told of any file that the order is without. */
export function AbsentFiles({ message, inRollCall }: { message: MessageView; inRollCall?: boolean }): ReactNode {
  const { announced = [] } = message;
  if (announced.length === 0) return null;
  return (
    <p className="mb-2 flex gap-1.5 text-[0.8125rem] font-medium">
      <FileWarning className="mt-0.5 size-3.5 shrink-0 text-warning" />
      {sentences(
        isAwaitingFiles(message) && t('order.fileComing'),
        announced.some(({ state, missing }) => state === 'cancelled' && !missing) && t('order.fileCancelled'),
        announced.some(({ missing }) => missing) && t('order.fileMissing'),
        inRollCall && t('rollCall.withoutFile'),
      )}
    </p>
  );
}
