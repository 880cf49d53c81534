import { Observable } from '@/engine/base/observable';
import { currentTranslator } from '../language/current-language';
import type * as parts from './deferred';

export type Deferred = typeof parts;

export const deferred = new Observable<Deferred | null>(null);

export async function loadDeferred(): Promise<Deferred> {
  const loaded = await import('./deferred');
  const language = currentTranslator.get()?.choice.language;
  // No dialog waits for these, and the next one that opens tries again.
  if (language) loaded.loadEmojiNames(language).catch(() => undefined);
  deferred.set(loaded);
  return loaded;
}
