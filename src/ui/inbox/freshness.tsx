import { CheckCheck, CloudOff, RefreshCw } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { HOUR } from '@/domain/primitives/time';
import { useEngine, useIsCatchingUp, useLink, useMayBeOnline, useSetting, useView } from '../engine-context';
import { EmptyState } from '../kit/empty-state';
import { formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';

interface Freshness {
  state: 'current' | 'checking' | 'offline';
  /** While offline: how far what the device holds goes, in a sentence. */
  asOf: string;
}

/** Whether the device has everything that the server has, so that no page calls a partial list complete. */
export function useFreshness(): Freshness {
  const { maintenance } = useEngine();
  const [mayBeOnline, isCatchingUp] = [useMayBeOnline(), useIsCatchingUp()];
  const isConnecting = useLink(({ status }) => status === 'connecting');
  const isPartial = useView(
    ({ isMidCatchUp, people, channels }) =>
      isMidCatchUp || people.size === 0 || channels.some(({ joined, hasHistory }) => joined && !hasHistory),
  );
  const [now, clock] = [useNow(HOUR), useSetting('chat.timestampFormat')];
  const [syncedAt, setSyncedAt] = useState<number | null>(null);
  useEffect(() => {
    if (mayBeOnline) return;
    maintenance.diagnose().then(
      ({ lastSyncAt }) => setSyncedAt(lastSyncAt),
      () => setSyncedAt(null),
    );
  }, [maintenance, mayBeOnline]);

  if (mayBeOnline) return { state: isConnecting || isCatchingUp || isPartial ? 'checking' : 'current', asOf: '' };
  if (isPartial) return { state: 'offline', asOf: t('inbox.partial') };
  return {
    state: 'offline',
    asOf: syncedAt ? t('inbox.asOf', { time: formatMoment(syncedAt, now, clock) }) : t('inbox.asOfUnknown'),
  };
}

interface NothingLeftProps {
  /** Shown only if the device is up to date, as is the hint. */
  title: string;
  hint: string;
  action?: ReactNode;
}

export function NothingLeft({ title, hint, action }: NothingLeftProps): ReactNode {
  const { state, asOf } = useFreshness();
  const looks = {
    current: { icon: CheckCheck, title, children: hint },
    checking: { icon: RefreshCw, title: t('inbox.checking'), children: t('inbox.checkingHint') },
    offline: { icon: CloudOff, title: t('inbox.nothingOnDevice'), children: asOf },
  };
  return <EmptyState {...looks[state]} action={action} />;
}
