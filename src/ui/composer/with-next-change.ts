import { flushSync } from 'react-dom';
import type { Observable } from '@/engine/base/observable';

// Two frames, which nobody notices.
const LONGEST_WAIT = 33;

/**
 * Runs `update` once, in the same render as the next change of `source`: sooner if the person does anything or that
 * change is slow to come, and at once if the returned function is called.
 */
export function withNextChange(source: Pick<Observable<unknown>, 'subscribe'>, update: () => void): () => void {
  const waiting = new AbortController();
  const run = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    clearTimeout(timer);
    unsubscribe();
    flushSync(update);
  };
  const timer = setTimeout(run, LONGEST_WAIT);
  const unsubscribe = source.subscribe(run);
  for (const event of ['keydown', 'beforeinput', 'compositionstart', 'pointerdown', 'click'])
    addEventListener(event, run, { capture: true, signal: waiting.signal });
  return run;
}
