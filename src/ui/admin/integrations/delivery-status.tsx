import type { ReactNode } from 'react';
import type { OutgoingWebhook } from '@/browser/admin/integrations';
import type { PlainKey } from '@/domain/language/phrase';
import { MINUTE } from '@/domain/primitives/time';
import { useSetting } from '../../engine-context';
import { formatMoment } from '../../kit/format';
import { useNow } from '../../kit/hooks';
import { t } from '../../language/translate';

const stops: Record<string, PlainKey> = {
  PAUSED: 'upload.paused',
  GONE: 'outgoing.gone',
  ORPHANED: 'outgoing.orphaned',
};

const failures: Record<string, PlainKey> = {
  TIMED_OUT: 'outgoing.timedOut',
  BAD_CERTIFICATE: 'outgoing.badCertificate',
};

type Attempt = NonNullable<OutgoingWebhook['lastAttempt']>;

function wordAttempt({ outcome, status }: Attempt, url: string, time: string): string {
  if (outcome === 'DELIVERED') return t('outgoing.delivered', { time });
  if (outcome === 'BLOCKED')
    return t('outgoing.failed', { time, reason: t('refusal.addressBlocked', { host: new URL(url).host }) });
  if (status === null) return t('outgoing.failed', { time, reason: t(failures[outcome] ?? 'outgoing.unreachable') });
  const answer = status >= 300 && status < 400 ? 'outgoing.redirected' : 'outgoing.refused';
  return t('outgoing.failed', { time, reason: t(answer, { status: String(status) }) });
}

/** Why it has stopped, how its last attempt went, and what waits. */
export function DeliveryStatus({ webhook }: { webhook: OutgoingWebhook }): ReactNode {
  const { state, url, lastAttempt, waiting, nextTryAt } = webhook;
  const [now, clock] = [useNow(MINUTE), useSetting('chat.timestampFormat')];
  const stop = stops[state];
  const queue = [
    waiting && t('outgoing.waiting', { count: waiting }),
    nextTryAt && t('outgoing.nextTry', { time: formatMoment(nextTryAt, now, clock) }),
    state === 'ACTIVE' && waiting === 0 && !lastAttempt && t('outgoing.noneYet'),
  ].filter(Boolean);
  return (
    <>
      {stop && <p className="font-medium text-warning">{t(stop)}</p>}
      {lastAttempt && (
        <p className={lastAttempt.outcome === 'DELIVERED' || stop ? undefined : 'text-danger'}>
          {wordAttempt(lastAttempt, url, formatMoment(lastAttempt.at, now, clock))}
        </p>
      )}
      {queue.length > 0 && <p>{queue.join(' · ')}</p>}
    </>
  );
}
