import { useEffect } from 'react';
import { renewPush } from '@/browser/alerts/push-subscription';
import { useIsMetered, useLink, useView } from '../engine-context';
import { onTimeZoneChange } from '../kit/time-zone';

export function usePushRenewal(): void {
  const pushKey = useView((view) => (view.options.push ? view.pushKey : null));
  const accountId = useView((view) => view.accountId);
  const isMetered = useIsMetered();
  const isOnline = useLink(({ status }) => status === 'online');
  useEffect(() => {
    if (!pushKey || !isOnline || Notification.permission !== 'granted') return;
    // A failed renewal is tried again with the next connection, and Settings says what is wrong.
    const renew = (): void => void renewPush(accountId, pushKey, isMetered).catch(() => undefined);
    renew();
    // The server applies quiet hours in the zone of the subscription.
    return onTimeZoneChange(renew);
  }, [accountId, pushKey, isOnline, isMetered]);
}
