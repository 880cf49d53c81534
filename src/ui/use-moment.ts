import { MINUTE } from '@/domain/primitives/time';
import { useSetting } from './engine-context';
import { formatMoment } from './kit/format';
import { useNow } from './kit/hooks';

/** Words a time, with its date unless that is today. */
export function useMoment(): (time: number) => string {
  const [clock, now] = [useSetting('chat.timestampFormat'), useNow(MINUTE)];
  return (time) => formatMoment(time, now, clock);
}
