import type { ReactNode } from 'react';
import { InstallOffer } from '../install/install-offer';
import { useObservable } from '../kit/hooks';
import { deferred } from '../overlays/load-deferred';

/** The cards below the list of chats. */
export function Offers(): ReactNode {
  const parts = useObservable(deferred);
  return (
    <>
      {parts && <parts.SecondFactorRequest />}
      {parts && <parts.SetUpOffer />}
      <InstallOffer />
    </>
  );
}
