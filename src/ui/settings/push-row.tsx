import { useState, type ReactNode } from 'react';
import { canPush, disablePush } from '@/browser/alerts/push-device';
import { enablePush, leaveSharedPush, pushFault } from '@/browser/alerts/push-subscription';
import { writeLocal } from '@/browser/storage/local-storage';
import { useEngine, useView } from '../engine-context';
import { explain } from '../kit/explain';
import { useObservable } from '../kit/hooks';
import { sentences, t } from '../language/translate';
import { useLocks } from '../locks/use-lock';
import { useOfferSeenKey } from '../notifications/push-offer';
import { Switch } from '../overlays/switch';
import { Row } from './layout';

export function PushRow(): ReactNode {
  const { commands } = useEngine();
  const isOn = useView((view) => view.options.push) && canPush() && Notification.permission === 'granted';
  const pushKey = useView((view) => view.pushKey);
  const accountId = useView((view) => view.accountId);
  const [locks, offerSeenKey] = [useLocks(), useOfferSeenKey()];
  const fault = useObservable(pushFault);
  const [note, setNote] = useState<string>();

  async function set(push: boolean): Promise<void> {
    // Someone who has found this switch needs no offer.
    writeLocal(offerSeenKey, 'yes');
    setNote(push ? t('push.asking') : undefined);
    const isShared = (locks?.people.get().length ?? 0) > 1;
    if (push && pushKey) await enablePush(accountId, pushKey);
    else await (isShared ? leaveSharedPush() : disablePush());
    await commands.setOptions({ push });
    setNote(undefined);
  }
  const hint = canPush() ? sentences(t('push.hint'), locks && t('lock.pushHint')) : t('push.unsupported');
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
