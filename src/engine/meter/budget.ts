import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { readOptions, updateOptions } from '../store/meta';
import type { Budget } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { endOfMonth, totalOf, usedInMonth, type Usage } from './usage';

export const MEGABYTE = 1_000_000;
const WARNING_SHARE = 0.8;

export function spentOfBudget(usage: Usage, now: number): number {
  return totalOf(usedInMonth(usage, now).metered);
}

/** The budget with the alarm that this usage calls for. It is the same object if that is the alarm it has. */
export function reviewed(budget: Budget, usage: Usage, now: number): Budget {
  const { megabytes, alarm } = budget;
  const share = spentOfBudget(usage, now) / (megabytes * MEGABYTE);
  if (share < WARNING_SHARE) return alarm ? { megabytes } : budget;
  const due = { level: share < 1 ? 'near' : 'reached', until: endOfMonth(now) } as const;
  return isDeepEqual(due, { level: alarm?.level, until: alarm?.until }) ? budget : { megabytes, alarm: due };
}

/** The alarm lies in the options, where all that moves files can see it. So the view wakes only when it changes. */
export async function reviewBudget(transaction: Transaction, usage: Usage): Promise<void> {
  const { budget } = await readOptions(transaction);
  const next = budget && reviewed(budget, usage, transaction.environment.now());
  if (next !== budget) await updateOptions(transaction, { budget: next });
}
