import { useState, type ReactNode } from 'react';
import { managing, type PersonsDevice } from '@/browser/admin/people';
import { useMayBeOnline } from '../../engine-context';
import { Button } from '../../kit/button';
import { attempt } from '../../kit/toast';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { wordDeviceName } from '../../settings/device-name';
import { Item, Section } from '../../settings/layout';
import { Unanswered } from '../unanswered';
import { useLastKnown } from '../use-last-known';
import { wordLastSync } from './last-sync';

interface DeviceItemProps {
  device: PersonsDevice;
  askedAt: number;
  onSignOut: () => Promise<unknown>;
}

/** It asks in place, since a dialog would replace the sheet around it. */
function DeviceItem({ device, askedAt, onSignOut }: DeviceItemProps): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const name = wordDeviceName(device.name ?? t('device.unnamed'));
  return (
    <div>
      <Item title={name} note={wordLastSync(device.usedAt, askedAt)}>
        <Button
          small
          aria-label={isAsking ? undefined : t('device.signOutNamed', { name })}
          onClick={() => setIsAsking(!isAsking)}
        >
          {t(isAsking ? 'action.cancel' : 'device.signOut')}
        </Button>
      </Item>
      {isAsking && (
        <div className="grid justify-items-end gap-2 px-4 pb-3">
          <p role="status" className="text-[0.8125rem]">
            {t('admin.signOutHint')}
          </p>
          <Button small look="danger" onClick={() => attempt(onSignOut())}>
            {t('device.signOut')}
          </Button>
        </div>
      )}
    </div>
  );
}

export function PersonDevices({ userId }: { userId: string }): ReactNode {
  const remote = useRemote(
    async () => ({ devices: await managing.devicesOf(userId), askedAt: Date.now() }),
    useMayBeOnline(),
  );
  const value = useLastKnown(remote.value);
  const [signedOut, setSignedOut] = useState<string[]>([]);
  const devices = value?.devices.filter(({ id }) => !signedOut.includes(id));
  return (
    <Section title={t('admin.devices')}>
      {!remote.value && <Unanswered {...remote} />}
      {devices?.length === 0 && <Item note={t('admin.noDevices')} />}
      {value &&
        devices?.map((device) => (
          <DeviceItem
            key={device.id}
            device={device}
            askedAt={value.askedAt}
            onSignOut={() =>
              managing.signOutDevice(userId, device.id).then(() => setSignedOut((ids) => [...ids, device.id]))
            }
          />
        ))}
    </Section>
  );
}
