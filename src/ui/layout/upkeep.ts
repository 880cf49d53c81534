import { usePushRenewal } from '../notifications/use-push-renewal';
import { useTimeZoneReport } from '../people/use-time-zone-report';

/** Tells the server what it needs to know of this device, which can wait for the first screen. */
export function Upkeep(): null {
  usePushRenewal();
  useTimeZoneReport();
  return null;
}
