import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import { Field } from '../../kit/form';
import { t } from '../../language/translate';

/** As a date input has it, on this device's calendar. */
export function dayOf(time: number | undefined): string {
  if (time === undefined) return '';
  return new Date(time - new Date(time).getTimezoneOffset() * MINUTE).toISOString().replace(/T.*/, '');
}

/** The end of that day on this device. Null for none. */
export function endOf(day: string): number | null {
  if (!day) return null;
  // A year that no date can hold is left to the server to refuse.
  return new Date(`${day}T23:59:59`).getTime() || 0;
}

export function LastDayField({ until }: { until?: number }): ReactNode {
  return (
    <Field
      type="date"
      name="guestUntil"
      label={t('guest.lastDay')}
      hint={t('guest.lastDayHint')}
      defaultValue={dayOf(until)}
    />
  );
}
