import { HOUR } from '@/domain/primitives/time';
import { useSetting } from '../engine-context';
import { formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';

/** Returns a function that words a time, with its date unless that is today. */
export function useMoment(): (time: number) => string {
  const [now, clock] = [useNow(HOUR), useSetting('chat.timestampFormat')];
  return (time) => formatMoment(time, now, clock);
}
