import { phrase } from '@/domain/language/phrase';
import { DAY } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';

const MOST_YEARS = 10;

export function checkGuestEnd(until: number, now: number): void {
  if (!Number.isInteger(until) || until <= now || until > now + MOST_YEARS * 366 * DAY)
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.guestEnd', { years: MOST_YEARS }), 'guestUntil');
}
