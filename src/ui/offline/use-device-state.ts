import { useEffect, useState } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { useNow } from '../kit/hooks';

interface DeviceState {
  /** `impossible` is for plain HTTP, and for a browser without service workers. */
  app: 'installed' | 'installing' | 'impossible';
  /** Null where the browser cannot be asked. */
  isPersistent: boolean | null;
}

async function readDeviceState(): Promise<DeviceState> {
  const isPersistent = 'storage' in navigator ? await navigator.storage.persisted().catch(() => null) : null;
  if (!('serviceWorker' in navigator)) return { app: 'impossible', isPersistent };
  // A worker becomes active only once it has stored the whole shell.
  const registration = await navigator.serviceWorker.getRegistration().catch(() => undefined);
  return { app: registration?.active ? 'installed' : 'installing', isPersistent };
}

/** What the browser says of this app. It announces no change to either, so it is asked again and again. */
export function useDeviceState(): DeviceState | undefined {
  const [state, setState] = useState<DeviceState>();
  const now = useNow(SECOND);
  useEffect(() => void readDeviceState().then(setState), [now]);
  return state;
}
