import { useEffect } from 'react';
import { setBadge } from '@/browser/alerts/badge';
import { firstScreen } from '@/browser/startup/first-screen';
import { totalUnread } from '@/engine/view/channel-view';
import { useEngine, useView } from '../engine-context';
import { navigate } from '../navigation';
import { loadDeferred } from '../overlays/load-deferred';
import { openOverlay } from '../overlays/overlay-host';

/** Keeps the badge and the notifications in step, and follows what the system asks for. */
export function useSystemIntegration(): void {
  const unread = useView((view) => totalUnread(view.channels));
  useEffect(() => setBadge(unread), [unread]);

  const engine = useEngine();
  useEffect(() => {
    const mounted = new AbortController();
    firstScreen
      .then(loadDeferred)
      .then(({ keepNotificationsCurrent }) => keepNotificationsCurrent(engine, mounted.signal))
      // The service worker withdraws them too, when it next syncs.
      .catch(() => undefined);
    return () => mounted.abort();
  }, [engine]);

  useEffect(() => {
    // The shortcuts on the app's icon.
    const wanted = new URLSearchParams(location.search).get('open');
    if (wanted) navigate(wanted === 'search' ? '/search' : location.pathname, { replace: true });
    if (wanted === 'new') openOverlay(({ NewMessageDialog }) => <NewMessageDialog />);
  }, []);
}
