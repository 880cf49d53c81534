import { useEffect, useSyncExternalStore } from 'react';
import { keepScreenAwake } from '@/browser/ports/devices';
import { listen } from '../../kit/events';

function subscribe(onChange: () => void): () => void {
  return listen(document, ['visibilitychange'], onChange);
}

export function useIsTabShown(): boolean {
  return useSyncExternalStore(subscribe, () => !document.hidden);
}

/** Nobody touches a screen that is held to a camera, so it would dim halfway. */
export function useAwakeScreen(): void {
  const isShown = useIsTabShown();
  useEffect(() => (isShown ? keepScreenAwake() : undefined), [isShown]);
}
