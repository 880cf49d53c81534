import { ChevronRight } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { useIsAdmin } from '../people/roles';
import { OwnAnswer } from './own-answer';
import { RollCallDialog } from './roll-call-dialog';
import { Tally } from './tally';
import { useSeeingOrder } from './use-seeing-order';

function RollCallButton({ message }: { message: MessageView }): ReactNode {
  const { id: messageId, channelId, position, rollCall } = message;
  const hasWaitingEdit = useView(({ overlay }) => overlay.edits.has(messageId));
  // The roll call that the device holds is of the wording before the edit.
  if (position === null || hasWaitingEdit)
    return <p className="pt-3 text-sm text-ink-soft">{t(position === null ? 'order.unsent' : 'order.editUnsent')}</p>;
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      onClick={() => openOverlay(() => <RollCallDialog pointer={{ channelId, messageId, position }} />)}
      className="touch-target mt-2 flex min-h-9 w-full max-w-sm items-center gap-2 rounded-lg border bg-ground px-3 py-1.5 text-start text-sm hover:border-line-strong"
    >
      <span className="min-w-0 flex-1 font-medium">
        {rollCall ? <Tally rollCall={rollCall} /> : t('rollCall.title')}
      </span>
      <ChevronRight className="size-4 shrink-0 text-ink-soft" />
    </button>
  );
}

/** Below an order that is drawn whole. */
export function OrderFooter({ message }: { message: MessageView }): ReactNode {
  const end = useRef<HTMLDivElement>(null);
  useSeeingOrder(message, end);
  const mayCallRoll = useIsAdmin() || message.status !== null;
  return (
    <>
      <div ref={end} className="h-px" />
      {message.order?.needsAcknowledgement && <OwnAnswer message={message} order={message.order} />}
      {message.needsAcknowledgement && mayCallRoll && <RollCallButton message={message} />}
    </>
  );
}
