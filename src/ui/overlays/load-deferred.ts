import { Observable } from '@/engine/base/observable';
import type * as parts from './deferred';

export type Deferred = typeof parts;

export const deferred = new Observable<Deferred | null>(null);

export async function loadDeferred(): Promise<Deferred> {
  const loaded = await import('./deferred');
  deferred.set(loaded);
  return loaded;
}
