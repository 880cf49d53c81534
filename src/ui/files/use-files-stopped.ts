import { areFilesStopped } from '@/engine/meter/alarm';
import { useView } from '../engine-context';

/** Whether the month's budget is used up. */
export function useAreFilesStopped(): boolean {
  return useView(({ options }) => areFilesStopped(options, Date.now()));
}
