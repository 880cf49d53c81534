import { useEffect } from 'react';
import { Observable } from '@/engine/base/observable';
import { useObservable } from '../kit/hooks';
import type * as screens from './entry-screens';

const LOAD_RETRY = 2_000;

const entryScreens = new Observable<typeof screens | null>(null);

/** The entry screens are a chunk of their own: a signed-in start needs none of them, and a sign-in no dialogs. */
export async function loadEntryScreens(): Promise<void> {
  entryScreens.set(await import('./entry-screens'));
}

/** Returns null until the entry screens are loaded. */
export function useEntryScreens(): typeof screens | null {
  const loaded = useObservable(entryScreens);
  useEffect(() => {
    if (loaded) return;
    // The screens are of no use without the server, so a failed load is simply tried again.
    const load = (): void => void loadEntryScreens().catch(() => undefined);
    const timer = setInterval(load, LOAD_RETRY);
    load();
    return () => clearInterval(timer);
  }, [loaded]);
  return loaded;
}
