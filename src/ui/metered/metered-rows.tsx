import { startTransition, useOptimistic, type ReactNode } from 'react';
import { canPush } from '@/browser/alerts/push-device';
import { pushFault } from '@/browser/alerts/push-subscription';
import { MINUTE } from '@/domain/primitives/time';
import { ChannelChoices } from '../admin/channel-choices';
import { useEngine, useIsMetered, useView } from '../engine-context';
import { Button } from '../kit/button';
import { explain } from '../kit/explain';
import { formatDuration } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { Select } from '../kit/select';
import { attempt, toast } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { Switch } from '../overlays/switch';
import { Row } from '../settings/layout';
import { setMetered } from './switching';

const SYNC_MINUTES = [5, 15, 30, 60, 180, 360];
const ON_REQUEST = 'request';

function TimerRow(): ReactNode {
  const { commands } = useEngine();
  const { syncMinutes, push } = useView((view) => view.options);
  const hasPush = !useObservable(pushFault) && push && canPush() && Notification.permission === 'granted';
  const timers = SYNC_MINUTES.map((minutes): [number, string] => [
    minutes,
    t('metered.every', { duration: formatDuration(minutes * MINUTE) }),
  ]);
  return (
    <Row label={t('metered.timer')} hint={sentences(t('metered.timerHint'), !hasPush && t('metered.noPush'))}>
      {(controlProps) => (
        <Select
          {...controlProps}
          data-testid="setting-device.syncMinutes"
          options={{ ...Object.fromEntries(timers), [ON_REQUEST]: t('metered.onRequest') }}
          value={syncMinutes ?? ON_REQUEST}
          onChange={({ target: { value } }) =>
            attempt(commands.setOptions({ syncMinutes: value === ON_REQUEST ? null : Number(value) }))
          }
        />
      )}
    </Row>
  );
}

function LeftChannels(): ReactNode {
  const { commands } = useEngine();
  const channels = useView((view) => view.channels).filter(
    ({ joined, participants, archived }) => joined && !participants && !archived,
  );
  // Quick taps build on each other, and not on what the disk has so far.
  const [chosen, showChosen] = useOptimistic(useView((view) => view.options.leftChannels));
  const choose = (leftChannels: string[]): void =>
    startTransition(async () => {
      showChosen(leftChannels);
      await commands.setOptions({ leftChannels }).catch((error: unknown) => toast(explain(error)));
    });
  return (
    <div data-testid="setting-device.leftChannels" className="grid grid-cols-1 gap-2 px-4 py-3">
      <ChannelChoices label={t('left.title')} channels={channels} chosen={chosen} onChange={choose} />
      <div className="flex flex-wrap items-center gap-2">
        <Button small onClick={() => choose(channels.map(({ id }) => id))}>
          {t('left.all')}
        </Button>
        <Button small onClick={() => choose([])}>
          {t('left.none')}
        </Button>
        <span role="status" className="ms-auto text-[0.8125rem] text-ink-soft">
          {t('left.chosen', { count: channels.filter(({ id }) => chosen.includes(id)).length, total: channels.length })}
        </span>
      </div>
      <p className="text-[0.8125rem] text-ink-soft">{t('left.hint')}</p>
    </div>
  );
}

/** The mode's switch, and its choices while it is on. They are kept for the next time. */
export function MeteredRows(): ReactNode {
  const engine = useEngine();
  const isMetered = useIsMetered();
  return (
    <>
      <Row label={t('metered.title')} hint={t('metered.hint')}>
        {(controlProps) => (
          <Switch
            {...controlProps}
            data-testid="setting-device.metered"
            checked={isMetered}
            onCheckedChange={(metered) => attempt(setMetered(engine, metered))}
          />
        )}
      </Row>
      {isMetered && <TimerRow />}
      {isMetered && <LeftChannels />}
    </>
  );
}
