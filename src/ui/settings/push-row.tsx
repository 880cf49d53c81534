import { useState, type ReactNode } from 'react';
import { canPush, disablePush } from '@/browser/alerts/push-device';
import { enablePush, pushFault } from '@/browser/alerts/push-subscription';
import { localKeys, writeLocal } from '@/browser/storage/local-storage';
import { useEngine, useView } from '../engine-context';
import { explain } from '../kit/explain';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { Switch } from '../overlays/switch';
import { Row } from './layout';

export function PushRow(): ReactNode {
  const { commands } = useEngine();
  const isOn = useView((view) => view.options.push) && canPush() && Notification.permission === 'granted';
  const pushKey = useView((view) => view.pushKey);
  const fault = useObservable(pushFault);
  const [note, setNote] = useState<string>();

  async function set(push: boolean): Promise<void> {
    // Someone who has found this switch needs no offer.
    writeLocal(localKeys.pushOfferSeen, 'yes');
    setNote(push ? t('push.asking') : undefined);
    await (push && pushKey ? enablePush(pushKey) : disablePush());
    await commands.setOptions({ push });
    setNote(undefined);
  }
  const hint = canPush() ? t('push.hint') : t('push.unsupported');
  const warning = isOn && fault ? t('push.stopped', { reason: explain(fault) }) : undefined;
  return (
    <Row label={t('push.title')} hint={note ?? warning ?? hint}>
      {(controlProps) => (
        <Switch
          {...controlProps}
          data-testid="setting-device.push"
          disabled={!canPush() || !pushKey}
          checked={isOn && !fault}
          onCheckedChange={(push) => void set(push).catch((error: unknown) => setNote(explain(error)))}
        />
      )}
    </Row>
  );
}
