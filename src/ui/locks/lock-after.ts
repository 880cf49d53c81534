import { HOUR, MINUTE } from '@/domain/primitives/time';

export const FIRST_LOCK_AFTER = 5 * MINUTE;
export const LOCK_AFTER_CHOICES = [MINUTE, 2 * MINUTE, FIRST_LOCK_AFTER, 15 * MINUTE, HOUR];
