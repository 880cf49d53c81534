import { useCallback, useEffect, useRef, useState, useSyncExternalStore, type RefObject } from 'react';
import type { Observable } from '@/engine/base/observable';
import { listen } from './events';
import { onTimeZoneChange } from './time-zone';

export function useObservable<Value>(observable: Observable<Value>): Value {
  return useSyncExternalStore(observable.subscribe, observable.get, observable.get);
}

/** For work that goes on after an `await`, by when the person may have closed or left its component. */
export function useIsMounted(): RefObject<boolean> {
  const isMounted = useRef(false);
  useEffect(() => {
    isMounted.current = true;
    return () => void (isMounted.current = false);
  }, []);
  return isMounted;
}

export function useMediaQuery(query: string): boolean {
  const subscribe = useCallback((onChange: () => void) => listen(matchMedia(query), ['change'], onChange), [query]);
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(query).matches,
    () => false,
  );
}

/** Whether there is room for only one pane. */
export function useIsNarrow(): boolean {
  return useMediaQuery('(width < 48rem)');
}

function subscribeToAttention(onChange: () => void): () => void {
  return listen(window, ['focus', 'blur', 'visibilitychange'], onChange);
}

/** Whether the person can be taken to be looking at this tab. */
export function useHasAttention(): boolean {
  return useSyncExternalStore(subscribeToAttention, () => !document.hidden && document.hasFocus());
}

/** Also renders again when the device changes its time zone, so that times and days follow. */
export function useNow(interval: number): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const update = (): void => setNow(Date.now());
    const timer = setInterval(update, interval);
    const unsubscribe = onTimeZoneChange(update);
    return () => {
      clearInterval(timer);
      unsubscribe();
    };
  }, [interval]);
  return now;
}
