import { ArrowUp, Check, CheckCheck, CircleAlert, Clock, Eye, Package, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { isAwaitingFiles } from '@/domain/messages/files';
import { isDelivery } from '@/engine/outbox/entry';
import { readersOf, type MessageStatus, type MessageView } from '@/engine/view/message-view';
import type { View } from '@/engine/view/view';
import { useEngine, useView } from '../engine-context';
import { formatMoment } from '../kit/format';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { reasonOf } from '../outbox/wording';
import { openOverlay } from '../overlays/overlay-host';
import { handedOverAt } from '../parcels/handed-over';
import { formatPeople } from '../people/names';

const marks: Record<MessageStatus, [icon: LucideIcon, color: string]> = {
  pending: [Clock, 'text-ink-soft'],
  sending: [ArrowUp, 'text-ink-soft'],
  sent: [Check, 'text-ink-soft'],
  delivered: [CheckCheck, 'text-ink-soft'],
  read: [Eye, 'text-accent-ink'],
  failed: [CircleAlert, 'text-danger'],
};

export function describeStatus(view: View, message: MessageView): string {
  const { change } = message;
  if (change?.standing === 'conflict') return reasonOf(change);
  const handedOver = handedOverAt(change);
  if (handedOver !== undefined && message.status === 'pending')
    return t('parcel.handedOver', {
      time: formatMoment(handedOver, Date.now(), view.settings['chat.timestampFormat']),
    });
  switch (message.status) {
    case 'pending':
      return message.position !== null && isAwaitingFiles(message) ? t('status.waitingForFiles') : t('status.pending');
    case 'sending':
      return change && change.entry.attempts > 1
        ? t('status.attempt', { count: change.entry.attempts })
        : t('status.sending');
    case 'failed':
      if (change && isDelivery(change.entry)) return sentences(t('change.filesFailed'), reasonOf(change));
      return t('status.failed', { reason: change ? reasonOf(change) : '' });
    case 'read': {
      const channel = view.channelsById.get(message.channelId);
      if (channel?.crowded) return t('status.readInCrowd');
      return t('status.read', {
        names: formatPeople(view, channel ? readersOf(channel, message) : []),
      });
    }
    case 'delivered':
      return t('status.delivered');
    default:
      return t('status.sent');
  }
}

interface StatusMarkProps {
  message: MessageView;
  status: MessageStatus;
  /** It hangs from the end of the text's box. Otherwise it stands in the header. */
  followsText: boolean;
}

const REACHABLE = 'pointer-coarse:before:absolute pointer-coarse:before:-inset-3';

export function StatusMark({ message, status, followsText }: StatusMarkProps): ReactNode {
  const engine = useEngine();
  const label = useView((view) => describeStatus(view, message));
  const { change } = message;
  // The message was sent, but the text that is shown was not.
  const [Mark, color] = change?.standing === 'conflict' ? [CircleAlert, 'text-warning'] : marks[status];
  const Icon = status === 'pending' && handedOverAt(change) !== undefined ? Package : Mark;
  const shared = {
    'data-testid': `status-${status}`,
    'aria-label': label,
    title: label,
    className: `flex h-5.5 w-4 items-center ${followsText ? 'absolute start-full bottom-0 ms-1.5' : 'relative self-center'} ${color}`,
    children: <Icon className="size-3.5" />,
  };
  const button = { ...shared, type: 'button', className: `${shared.className} ${REACHABLE}` } as const;
  if (status === 'failed' && change)
    return <button {...button} onClick={() => attempt(engine.commands.retry(change.entry))} />;
  if (status !== 'read') return <span role="img" {...shared} />;
  // The keyboard reaches the same list through the message's menu.
  return (
    <button
      {...button}
      tabIndex={-1}
      onClick={() => openOverlay(({ ReadersDialog }) => <ReadersDialog message={message} />)}
    />
  );
}
