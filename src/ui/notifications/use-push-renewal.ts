import { useEffect } from 'react';
import { renewPush } from '@/browser/alerts/push-subscription';
import { useIsMetered, useLink, useView } from '../engine-context';
import { onTimeZoneChange } from '../kit/time-zone';

async function isSubscribed(): Promise<boolean> {
  return (await (await navigator.serviceWorker.ready).pushManager.getSubscription()) !== null;
}

export function usePushRenewal(): void {
  const pushKey = useView((view) => (view.options.push ? view.pushKey : null));
  const isOnline = useLink(({ status }) => status === 'online');
  const isMetered = useIsMetered();
  useEffect(() => {
    if (!pushKey || !isOnline || Notification.permission !== 'granted') return;
    // A failed renewal is tried again with the next connection, and Settings says what is wrong.
    const renew = (): void => void renewPush(pushKey).catch(() => undefined);
    // A metered device pays for a renewal only when push would otherwise stop.
    if (isMetered) isSubscribed().then((isSo) => isSo || renew(), renew);
    else renew();
    // The server applies quiet hours in the zone of the subscription.
    return onTimeZoneChange(renew);
  }, [pushKey, isOnline, isMetered]);
}
