import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import { useSetting, useView } from '../engine-context';
import { formatDateAndTime } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { useIsGuest } from './roles';

/** The words for when a guest's access ends, if it does. */
export function useGuestEnd(until: number | null | undefined): string | undefined {
  const [now, clock] = [useNow(MINUTE), useSetting('chat.timestampFormat')];
  if (!until) return undefined;
  return t(until > now ? 'guest.until' : 'guest.ended', { date: formatDateAndTime(until, clock) });
}

/** Tells a guest what they are, and for how long. Nothing for anyone else. */
export function GuestNotice(): ReactNode {
  const end = useGuestEnd(useView(({ people, accountId }) => people.get(accountId)?.guestUntil));
  return (
    useIsGuest() && (
      <p className="rounded-lg bg-warning/14 px-3 py-2 text-sm">
        {t('guest.youAre')}
        {end && <span className="block font-medium">{end}</span>}
      </p>
    )
  );
}
