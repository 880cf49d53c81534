import { useState, type ReactNode } from 'react';
import { HOUR, MINUTE } from '@/domain/primitives/time';
import { useIsMetered, useMessagesAt, useSetting, useView } from '../engine-context';
import { formatDuration, formatMoment } from '../kit/format';
import { t } from '../language/translate';
import { readUsage } from './absence';
import type { Stop } from './catch-up-stops';
import { useFreshness } from './freshness';
import { messageIn } from './pointed-message';

// Someone who has been back for longer is no longer catching up on that absence.
const LONGEST_SINCE_RETURN = HOUR;

/** Without an absence on record, as on a new device, only the age of what is unread can be told. */
function Waiting({ stops, now }: { stops: Stop[]; now: number }): ReactNode {
  const [pointers] = useState(() => stops.map(({ unread }) => unread));
  const oldest = Math.min(...useMessagesAt(pointers).map((found) => messageIn(found)?.arrivedAt ?? now));
  return now - oldest >= MINUTE
    ? t('catchUp.waiting', { duration: formatDuration(now - oldest) })
    : t('catchUp.recent');
}

/** How long the person was away, as far as this device can know. */
export function TimeAway({ stops }: { stops: Stop[] }): ReactNode {
  const clock = useSetting('chat.timestampFormat');
  const accountId = useView((view) => view.accountId);
  const [{ now, absence }] = useState(() => ({ now: Date.now(), absence: readUsage(accountId)?.absence }));
  const [isMetered, { asOf }] = [useIsMetered(), useFreshness()];
  // The age of what is unread may have to be fetched.
  if (!absence || absence.to > now || now - absence.to > LONGEST_SINCE_RETURN)
    return isMetered ? asOf || t('inbox.checking') : <Waiting stops={stops} now={now} />;
  return t('catchUp.away', {
    duration: formatDuration(absence.to - absence.from),
    time: formatMoment(absence.from, now, clock),
  });
}
