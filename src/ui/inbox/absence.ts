import { useEffect } from 'react';
import * as z from 'zod/mini';
import { localKeys, readLocalJson, writeLocal } from '@/browser/storage/local-storage';
import { HOUR, MINUTE } from '@/domain/primitives/time';
import { useView } from '../engine-context';
import { listen } from '../kit/events';

const SHORTEST_ABSENCE = HOUR / 2;

const usageSchema = z.object({
  usedAt: z.number(),
  absence: z.optional(z.object({ from: z.number(), to: z.number() })),
});
type Usage = z.infer<typeof usageSchema>;

/** When the app was last used in this browser, and the latest long gap in that. It knows nothing of other devices. */
export function readUsage(accountId: string): Usage | undefined {
  return readLocalJson(localKeys.absence(accountId), usageSchema);
}

function noteUse(accountId: string): void {
  const now = Date.now();
  const last = readUsage(accountId);
  if (document.hidden || (last && Math.abs(now - last.usedAt) < MINUTE)) return;
  const absence = last && now - last.usedAt >= SHORTEST_ABSENCE ? { from: last.usedAt, to: now } : last?.absence;
  writeLocal(localKeys.absence(accountId), JSON.stringify({ usedAt: now, absence } satisfies Usage));
}

/** A tab that merely stays open is not in use. */
export function useNotingAbsence(): void {
  const accountId = useView((view) => view.accountId);
  useEffect(() => {
    noteUse(accountId);
    return listen(window, ['focus', 'pointerdown', 'keyup', 'wheel'], () => noteUse(accountId));
  }, [accountId]);
}
