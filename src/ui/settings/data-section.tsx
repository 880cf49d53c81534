import type { ReactNode } from 'react';
import { useEngine, useView } from '../engine-context';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { MeteredRows } from '../metered/metered-rows';
import { Switch } from '../overlays/switch';
import { ReleaseRow } from '../updates/release-row';
import { Row, Section } from './layout';

export function DataSection(): ReactNode {
  const { commands } = useEngine();
  const { dataSaver: savesData, metered } = useView((view) => view.options);
  return (
    <Section title={t('metered.section')} hint={t('device.thisHint')}>
      <Row label={t('device.dataSaver')} hint={t(metered ? 'metered.dataSaver' : 'device.dataSaverHint')}>
        {(controlProps) => (
          <Switch
            {...controlProps}
            data-testid="setting-device.dataSaver"
            checked={savesData}
            onCheckedChange={(dataSaver) => attempt(commands.setOptions({ dataSaver, metered: false }))}
          />
        )}
      </Row>
      <MeteredRows />
      <ReleaseRow />
    </Section>
  );
}
