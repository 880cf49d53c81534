import { useEffect } from 'react';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import type { Engine } from '@/engine/engine';
import { useEngine, useView } from '../engine-context';
import { onTimeZoneChange } from '../kit/time-zone';

/** A device speaks only when its own zone is news, or two in different zones would take turns for ever. */
async function report({ view, commands }: Engine): Promise<void> {
  const { accountId, people } = view.get();
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const key = localKeys.reportedTimeZone(accountId);
  if (!timeZone || timeZone === 'Etc/Unknown' || timeZone === readLocal(key)) return;
  if (timeZone !== people.get(accountId)?.timeZone) await commands.perform({ kind: 'setTimeZone', timeZone });
  writeLocal(key, timeZone);
}

/** Keeps the local time on the person's card true, while they let others see it. */
export function useTimeZoneReport(): void {
  const engine = useEngine();
  const isWanted = useView((view) => view.people.has(view.accountId) && view.settings['privacy.showLocalTime']);
  useEffect(() => {
    if (!isWanted) return;
    // A storage problem has its own notice, and the next start tries again.
    const look = (): void => void report(engine).catch(() => undefined);
    look();
    return onTimeZoneChange(look);
  }, [engine, isWanted]);
}
