import { usePushRenewal } from '../notifications/use-push-renewal';
import { useKeeper } from '../offline/use-keeper';
import { useTimeZoneReport } from '../people/use-time-zone-report';

/** What can wait for the first screen: telling the server of this device, and fetching what it keeps offline. */
export function Upkeep(): null {
  usePushRenewal();
  useTimeZoneReport();
  useKeeper();
  return null;
}
