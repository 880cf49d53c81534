import type { ReactNode } from 'react';
import { t } from '../language/translate';
import { MeterSection } from '../meter/meter-section';
import { Dialog } from '../overlays/dialog';
import { openOverlay } from '../overlays/overlay-host';
import { MeteredRows } from './metered-rows';

function MeteredDialog(): ReactNode {
  return (
    <Dialog title={t('metered.section')} description={t('device.thisHint')} frame="side">
      <div className="divide-y rounded-xl border">
        <MeteredRows />
      </div>
      <MeterSection />
    </Dialog>
  );
}

export function openMeteredDialog(): void {
  openOverlay(() => <MeteredDialog />);
}
