import { useEffect } from 'react';
import { checkForRelease, checkForReleaseIfDue, followMeteredMode } from '@/browser/pwa/held-release';
import { areChecksPaused } from '@/browser/pwa/updates';
import { useEngine, useIsMetered } from '../engine-context';
import { useObservable } from '../kit/hooks';

// The next sync looks again, and the person can ask.
const ignore = (): void => undefined;

/** Holds releases back on a metered device, and looks for one when that is cheap or needed. Returns whether it holds. */
export function useReleaseHold(isOutdated: boolean): boolean {
  const { view } = useEngine();
  const isMetered = useIsMetered();
  const isHeldBack = useObservable(areChecksPaused);
  useEffect(() => void followMeteredMode(isMetered).catch(ignore), [isMetered]);

  useEffect(() => {
    if (!isHeldBack) return;
    if (isOutdated) checkForRelease().catch(ignore);
    let { exchangedAt } = view.get();
    return view.subscribe(() => {
      if (exchangedAt !== view.get().exchangedAt) checkForReleaseIfDue().catch(ignore);
      exchangedAt = view.get().exchangedAt;
    });
  }, [view, isHeldBack, isOutdated]);
  return isHeldBack;
}
