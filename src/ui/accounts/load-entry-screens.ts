import { useEffect } from 'react';
import { Observable } from '@/engine/observable';
import { useObservable } from '../kit/hooks';
import type * as screens from './entry-screens';

const LOAD_RETRY = 2_000;

const entryScreens = new Observable<typeof screens | null>(null);

/** Someone who is signed in starts without them, and someone who is not needs none of the dialogs. */
export async function loadEntryScreens(): Promise<void> {
  entryScreens.set(await import('./entry-screens'));
}

/** Null until they are loaded. */
export function useEntryScreens(): typeof screens | null {
  const loaded = useObservable(entryScreens);
  useEffect(() => {
    if (loaded) return;
    // They are of no use without the server, so a failure only means waiting for it.
    const load = (): void => void loadEntryScreens().catch(() => undefined);
    const timer = setInterval(load, LOAD_RETRY);
    load();
    return () => clearInterval(timer);
  }, [loaded]);
  return loaded;
}
