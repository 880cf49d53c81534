import { useEffect, useState, type ReactNode } from 'react';
import { guessDeviceName } from '@/browser/ports/device-name';
import { cleanName } from '@/domain/text/clean';
import { limits } from '@/domain/validation/limits';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatBytes } from '../kit/format';
import { Input } from '../kit/input';
import { Select } from '../kit/select';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { navigate } from '../navigation';
import { wordDeviceName } from './device-name';
import { Item, Row, Section } from './layout';
import { PushRow } from './push-row';

const CACHE_MEGABYTES = [10, 50, 200, 1_000, 5_000];

export function DeviceSection(): ReactNode {
  const engine = useEngine();
  const options = useView((view) => view.options);
  const [usedBytes, setUsedBytes] = useState<number>();
  useEffect(
    () => attempt(engine.maintenance.diagnose().then(({ cacheBytes }) => setUsedBytes(cacheBytes))),
    [engine, options],
  );

  return (
    <Section title={t('device.this')} hint={t('device.thisHint')}>
      <Row label={t('device.name')} hint={t('device.nameHint')}>
        {(controlProps) => (
          <Input
            {...controlProps}
            data-testid="setting-device.name"
            className="h-9! w-44! shrink-0 text-sm"
            maxLength={limits.nameCharacters}
            placeholder={wordDeviceName(guessDeviceName())}
            defaultValue={options.name ?? ''}
            onChange={({ target }) => attempt(engine.commands.setOptions({ name: cleanName(target.value) || null }))}
          />
        )}
      </Row>
      <Row
        label={t('device.space')}
        hint={sentences(
          usedBytes !== undefined && t('device.spaceUsed', { size: formatBytes(usedBytes) }),
          t('device.spaceHint'),
        )}
      >
        {(controlProps) => (
          <Select
            {...controlProps}
            data-testid="setting-device.cacheSize"
            options={Object.fromEntries(CACHE_MEGABYTES.map((size) => [size, formatBytes(size * 1e6)]))}
            value={options.cacheMegabytes}
            onChange={({ target }) => attempt(engine.commands.setOptions({ cacheMegabytes: Number(target.value) }))}
          />
        )}
      </Row>
      <PushRow />
      <Item title={t('diagnostics.title')} note={t('diagnostics.hint')}>
        <Button small aria-label={t('diagnostics.open')} onClick={() => navigate('/settings/diagnostics')}>
          {t('action.open')}
        </Button>
      </Item>
    </Section>
  );
}
