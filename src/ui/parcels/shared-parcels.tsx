import { useState, type ReactNode } from 'react';
import { clearShared, type Shared } from '@/browser/storage/shared-items';
import { MAX_ARMOURED_BYTES } from '@/domain/parcels/armour';
import { CodedError } from '@/domain/validation/errors';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { Outcomes } from './outcomes';
import { findIn, takeAll, type Found, type Outcome } from './receiving';
import { useParcels } from './use-parcels';

/** The parcels and answers among what another app has shared, damaged ones included. */
export async function findShared({ text, files }: Shared): Promise<Found[]> {
  const texts = files.filter(({ type, size }) => size <= MAX_ARMOURED_BYTES && !/^(image|audio|video)\//.test(type));
  const found = await findIn([new Blob([text]), ...texts]);
  return found.filter((each) => !(each instanceof CodedError && each.phrase.key === 'refusal.notAParcel'));
}

function showPage(): void {
  closeOverlay();
  navigate('/parcels', { replace: true });
}

/** Asks first, since any site can post to the share target. */
export function SharedParcels({ found, onDecline }: { found: Found[]; onDecline: () => void }): ReactNode {
  const parcels = useParcels();
  const [outcomes, setOutcomes] = useState<Outcome[]>();
  async function receive(): Promise<void> {
    setOutcomes([]);
    setOutcomes(await takeAll(parcels, found));
    await clearShared();
  }
  const footer = (
    <>
      {!outcomes && <Button onClick={onDecline}>{t('parcel.sharedAsMessage')}</Button>}
      <Button look="primary" data-autofocus onClick={() => (outcomes ? showPage() : attempt(receive()))}>
        {t(outcomes ? 'parcel.goToPage' : 'parcel.sharedReceive')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('parcel.receive')} description={!outcomes && t('parcel.sharedHint')} footer={footer}>
      {outcomes && <Outcomes outcomes={outcomes} />}
    </Dialog>
  );
}
