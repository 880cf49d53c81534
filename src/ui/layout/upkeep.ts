import { useConflictPrompt } from '../conflicts/use-conflict-prompt';
import { useLeavingNothing } from '../locks/use-leaving-nothing';
import { usePushRenewal } from '../notifications/use-push-renewal';
import { useKeeper } from '../offline/use-keeper';
import { useParcelNotices } from '../parcels/use-parcel-notices';
import { useTimeZoneReport } from '../people/use-time-zone-report';

/** What can wait for the first screen: telling the server of this device, keeping things offline, parcels and conflicts. */
export function Upkeep(): null {
  usePushRenewal();
  useTimeZoneReport();
  useKeeper();
  useParcelNotices();
  useConflictPrompt();
  useLeavingNothing();
  return null;
}
