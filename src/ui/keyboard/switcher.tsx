import type { ReactNode } from 'react';
import { leaveDialogFor } from '../channels/conversations';
import { DestinationList } from '../channels/destinations';
import { Dialog } from '../overlays/dialog';

export function Switcher(): ReactNode {
  return (
    <Dialog title="Go to">
      <DestinationList go={leaveDialogFor} />
    </Dialog>
  );
}
