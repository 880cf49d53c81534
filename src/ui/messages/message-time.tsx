import type { ReactNode } from 'react';
import { HOUR } from '@/domain/primitives/time';
import type { MessageView } from '@/engine/view/message-view';
import { useSetting } from '../engine-context';
import { formatDateAndTime, formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { arrivedLate } from '../timeline/items';

interface MessageTimeProps {
  message: MessageView;
  /** No divider above says which day it is. */
  namesDay?: boolean;
}

export function MessageTime({ message, namesDay }: MessageTimeProps): ReactNode {
  const clock = useSetting('chat.timestampFormat');
  const isShown = useSetting('chat.showTimestamps');
  const now = useNow(HOUR);
  if (!isShown) return null;

  const { writtenAt, arrivedAt } = message;
  const written = formatMoment(writtenAt, namesDay ? now : (arrivedAt ?? now), clock);
  return (
    <time
      dateTime={new Date(writtenAt).toISOString()}
      title={formatDateAndTime(writtenAt, clock)}
      className="text-xs text-ink-soft"
    >
      {arrivedAt !== null && arrivedLate(message)
        ? t('message.arrivedLate', { written, arrived: formatMoment(arrivedAt, namesDay ? now : arrivedAt, clock) })
        : written}
    </time>
  );
}
