import { Check, CircleCheck, Clock, PencilLine } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import type { OrderView } from '@/engine/view/orders';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { useName } from '../people/names';
import { AbsentFiles } from './absent-files';
import { markOrderRead } from './mark-read';
import { useMoment } from '../use-moment';

interface OwnAnswerProps {
  message: MessageView;
  order: OrderView;
}

function Acknowledged({ order: { messageId, wording }, at }: { order: OrderView; at: number }): ReactNode {
  const isWaiting = useView(({ overlay }) => overlay.acknowledgements.get(messageId)?.wording === wording);
  const moment = useMoment();
  const Icon = isWaiting ? Clock : CircleCheck;
  return (
    <p className="flex min-h-9 items-center gap-1.5 border-t pt-2 text-[0.8125rem] font-medium">
      <Icon className={`size-4 shrink-0 ${isWaiting ? 'text-ink-soft' : 'text-online'}`} />
      {sentences(t('order.acknowledgedAt', { time: moment(at) }), isWaiting && t('order.answerWaits'))}
    </p>
  );
}

function Asking({ message, order }: OwnAnswerProps): ReactNode {
  const engine = useEngine();
  const [name, moment] = [useName(message.authorId), useMoment()];
  const acknowledge = ({ currentTarget }: MouseEvent): void => {
    // The button is about to go, and the keyboard keeps its place.
    if (currentTarget.matches(':focus-visible')) currentTarget.closest<HTMLElement>('[tabindex]')?.focus();
    attempt(engine.commands.acknowledge(message).then(() => markOrderRead(engine, message)));
  };
  return (
    <>
      {order.wording > 1 && (
        <p className="mb-2 flex gap-1.5 border-t pt-2 text-[0.8125rem] font-medium">
          <PencilLine className="mt-0.5 size-3.5 shrink-0 text-warning" />
          {t('order.changed')}
        </p>
      )}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
        <Button look="primary" data-testid="acknowledge-button" className="max-sm:w-full" onClick={acknowledge}>
          <Check className="size-4 shrink-0" />
          {t('order.acknowledge')}
        </Button>
        <p className="min-w-0 flex-1 basis-56 text-xs wrap-anywhere text-ink-soft">
          {sentences(
            message.remindedAt !== undefined && t('order.remindedAt', { time: moment(message.remindedAt) }),
            t('order.reported', { name }),
          )}
        </p>
      </div>
    </>
  );
}

/** What an order asks of the person, or what they have answered. */
export function OwnAnswer({ message, order }: OwnAnswerProps): ReactNode {
  return (
    <div className="mt-2">
      <AbsentFiles message={message} />
      {order.isOutstanding && <Asking message={message} order={order} />}
      <div role="status">
        {!order.isOutstanding && <Acknowledged order={order} at={order.acknowledgedAt ?? order.askedAt} />}
      </div>
    </div>
  );
}
