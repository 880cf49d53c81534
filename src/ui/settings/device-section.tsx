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
import { navigate } from '../navigation';
import { Switch } from '../overlays/switch';
import { Item, Row, Section } from './layout';
import { PushRow } from './push-row';

const CACHE_SIZES = { 10: '10 MB', 50: '50 MB', 200: '200 MB', 1000: '1 GB', 5000: '5 GB' };

export function DeviceSection(): ReactNode {
  const engine = useEngine();
  const options = useView((view) => view.options);
  const [usedBytes, setUsedBytes] = useState<number>();
  useEffect(
    () => attempt(engine.maintenance.diagnose().then(({ cacheBytes }) => setUsedBytes(cacheBytes))),
    [engine, options],
  );

  return (
    <Section title="This device" hint="These stay on this device.">
      <Row label="Device name" hint="Shown when two of your devices clash.">
        {(controlProps) => (
          <Input
            {...controlProps}
            data-testid="setting-device.name"
            className="h-9! w-44! shrink-0 text-sm"
            maxLength={limits.nameCharacters}
            placeholder={guessDeviceName()}
            defaultValue={options.name ?? ''}
            onChange={({ target }) => attempt(engine.commands.setOptions({ name: cleanName(target.value) || null }))}
          />
        )}
      </Row>
      <Row
        label="Space for history and files"
        hint={`${usedBytes === undefined ? '' : `${formatBytes(usedBytes)} in use. `}What you opened longest ago makes room first. Unsent work never does.`}
      >
        {(controlProps) => (
          <Select
            {...controlProps}
            data-testid="setting-device.cacheSize"
            options={CACHE_SIZES}
            value={options.cacheMegabytes}
            onChange={({ target }) => attempt(engine.commands.setOptions({ cacheMegabytes: Number(target.value) }))}
          />
        )}
      </Row>
      <PushRow />
      <Row
        label="Data saver"
        hint="Files over 1 MB wait for a tap, and older history is fetched only when you scroll to it."
      >
        {(controlProps) => (
          <Switch
            {...controlProps}
            data-testid="setting-device.dataSaver"
            checked={options.dataSaver}
            onCheckedChange={(dataSaver) => attempt(engine.commands.setOptions({ dataSaver }))}
          />
        )}
      </Row>
      <Item title="Diagnostics" note="The state of syncing, a log, and tools for when something seems wrong.">
        <Button small aria-label="Open diagnostics" onClick={() => navigate('/settings/diagnostics')}>
          Open
        </Button>
      </Item>
    </Section>
  );
}
