import type { ReactNode } from 'react';
import { DestinationList } from '../channels/destinations';
import { chatPath, navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

export function Switcher(): ReactNode {
  const go = (channelId: string): void => {
    closeOverlay();
    navigate(chatPath(channelId));
  };
  return (
    <Dialog title="Go to">
      <DestinationList go={go} />
    </Dialog>
  );
}
