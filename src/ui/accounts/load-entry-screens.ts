import { Observable } from '@/engine/observable';
import type * as screens from './entry-screens';

export const entryScreens = new Observable<typeof screens | null>(null);

/** Someone who is signed in starts without them, and someone who is not needs none of the dialogs. */
export async function loadEntryScreens(): Promise<void> {
  entryScreens.set(await import('./entry-screens'));
}
