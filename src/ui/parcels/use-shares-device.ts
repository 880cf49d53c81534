import { useView } from '../engine-context';
import { useLocks } from '../locks/use-lock';

/** Whether that account is another of the locked ones in this browser, which opens its own answers from the bag. */
export function useSharesDevice(accountId: string): boolean {
  const isOther = useView((view) => view.accountId !== accountId);
  const people = useLocks()?.people.get() ?? [];
  return isOther && people.some((lock) => lock.accountId === accountId);
}
