import { Megaphone, Siren } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { t } from '../language/translate';

function OrderIcon({ urgent }: { urgent: boolean | undefined }): ReactNode {
  return urgent ? (
    <Siren className="size-4 shrink-0 text-danger" />
  ) : (
    <Megaphone className="size-4 shrink-0 text-warning rtl:-scale-x-100" />
  );
}

export function OrderLabel({ message: { urgent, needsAcknowledgement } }: { message: MessageView }): ReactNode {
  return (
    <p className="flex items-center gap-1.5 text-[0.8125rem] font-bold">
      <OrderIcon urgent={urgent} />
      {t(urgent ? (needsAcknowledgement ? 'order.labelUrgentOrder' : 'order.labelUrgent') : 'order.label')}
    </p>
  );
}

/** For a channel's row, whose label says the same in words. */
export function OrderBadge({ channelId }: { channelId: string }): ReactNode {
  const urgent = useView(({ orders }) =>
    [...orders.values()].some((order) => order.channelId === channelId && order.isOutstanding && order.urgent),
  );
  return <OrderIcon urgent={urgent} />;
}
