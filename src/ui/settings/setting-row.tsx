import { startTransition, useOptimistic, type ReactNode } from 'react';
import { useEngine, useSetting, useView } from '../engine-context';
import { Button } from '../kit/button';
import { explain } from '../kit/explain';
import { Input } from '../kit/input';
import { Select } from '../kit/select';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { Switch } from '../overlays/switch';
import { optionsOf, type SettingDescription } from './descriptions';
import { Row } from './layout';
import { TextSetting } from './text-setting';

const UNSET_COLOR = '#808080';

export function SettingRow({ setting }: { setting: SettingDescription }): ReactNode {
  const { commands } = useEngine();
  // The control moves with the finger, and moves back only if the change cannot be saved.
  const [value, showValue] = useOptimistic<unknown>(useSetting(setting.key));
  const warning = useView((view) => setting.warning?.(view.settings));
  const set = (next: unknown): void =>
    startTransition(async () => {
      showValue(next);
      await commands.setSetting(setting.key, next).catch((error: unknown) => toast(explain(error)));
    });

  return (
    <Row label={t(setting.label)} hint={setting.hint && t(setting.hint)} warning={warning}>
      {(controlProps) => {
        const shared = { ...controlProps, 'data-testid': `setting-${setting.key}` };
        switch (setting.control) {
          case undefined:
            return <Switch {...shared} checked={value === true} onCheckedChange={set} />;
          case 'select':
            return (
              <Select
                {...shared}
                name={setting.key}
                options={optionsOf(setting)}
                value={value as string}
                onChange={({ target }) => set(target.value)}
              />
            );
          case 'text':
          case 'tel':
            return <TextSetting {...shared} type={setting.control} value={value as string} onSave={set} />;
          case 'time':
            return (
              <Input
                {...shared}
                type="time"
                className="h-9! w-36! shrink-0 text-sm"
                value={value as string}
                onChange={({ target }) => target.value && set(target.value)}
              />
            );
          case 'color':
            return (
              <div className="flex items-center gap-2">
                {value === null ? (
                  <span className="text-sm text-ink-soft">{t('settings.default')}</span>
                ) : (
                  <Button
                    small
                    look="quiet"
                    aria-label={t('settings.clearNamed', { setting: t(setting.label).toLocaleLowerCase() })}
                    onClick={() => set(null)}
                  >
                    {t('settings.clear')}
                  </Button>
                )}
                <input
                  {...shared}
                  type="color"
                  value={(value as string | null) ?? UNSET_COLOR}
                  onChange={({ target }) => set(target.value)}
                  className={`touch-target h-8 w-10 cursor-pointer rounded-lg border border-line-strong p-1 ${value === null ? 'border-dashed [&::-webkit-color-swatch]:opacity-0' : ''}`}
                />
              </div>
            );
        }
      }}
    </Row>
  );
}
