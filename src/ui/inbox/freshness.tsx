import { CheckCheck, CloudOff, RefreshCw } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { HOUR } from '@/domain/primitives/time';
import {
  useEngine,
  useIsCatchingUp,
  useIsMetered,
  useLink,
  useMayBeOnline,
  useSetting,
  useView,
} from '../engine-context';
import { EmptyState } from '../kit/empty-state';
import { formatMoment } from '../kit/format';
import { useNow, useObservable } from '../kit/hooks';
import { sentences, t } from '../language/translate';
import { countLeft } from '../metered/left';

interface Freshness {
  state: 'current' | 'checking' | 'offline';
  /** While offline, which a metered device is between its syncs: how far what the device holds goes, in a sentence. */
  asOf: string;
  /** Set while offline, if the device is known to lack some of what there was by then. */
  isPartial?: true;
}

/** Whether the device has everything that the server has, so that no page calls a partial list complete. */
export function useFreshness(): Freshness {
  const { maintenance, sync } = useEngine();
  const [mayBeOnline, isCatchingUp] = [useMayBeOnline(), useIsCatchingUp()];
  const isConnecting = useLink(({ status }) => status === 'connecting');
  const isPartial = useView(
    ({ isMidCatchUp, people, channels }) =>
      isMidCatchUp || people.size === 0 || channels.some(({ joined, hasHistory }) => joined && !hasHistory),
  );
  const [isMetered, isExchanging] = [useIsMetered(), useObservable(sync.isExchanging)];
  const isFromParcel = useView((view) => Boolean(view.leftOut));
  const exchangedAt = useView((view) => view.exchangedAt);
  const left = useView((view) => view.channels.reduce((sum, channel) => sum + countLeft(view, channel), 0));
  const isFillingIn = useView((view) =>
    view.channels.some((each) => each.waiting.length > 0 && !countLeft(view, each)),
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

  const isChecking = isConnecting || isCatchingUp || isExchanging || isPartial || isFillingIn;
  if (mayBeOnline && (isChecking || !isMetered)) return { state: isChecking ? 'checking' : 'current', asOf: '' };
  if (isPartial) return { state: 'offline', asOf: t(isFromParcel ? 'inbox.leftOut' : 'inbox.partial'), isPartial };
  if (isMetered && exchangedAt) {
    const asOf = t('metered.asOf', { time: formatMoment(exchangedAt, now, clock) });
    return { state: 'offline', asOf: sentences(asOf, left > 0 && t('left.inAll', { count: left })) };
  }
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
