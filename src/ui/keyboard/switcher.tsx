import type { ReactNode } from 'react';
import { leaveDialogFor } from '../channels/conversations';
import { DestinationList } from '../channels/destinations';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';

export function Switcher(): ReactNode {
  return (
    <Dialog title={t('keyboard.goTo')}>
      <DestinationList go={leaveDialogFor} />
    </Dialog>
  );
}
