import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { Field } from '../../kit/form';
import { t } from '../../language/translate';
import { dateOf } from '../../search/days';

/** As a date input has it, on this device's calendar. */
export function dayOf(time: number | undefined): string {
  return time === undefined ? '' : dateOf(time);
}

/** The end of that day on this device. Null for none. */
export function endOf(day: string): number | null {
  if (!day) return null;
  // What is no date is left to the server to refuse.
  return new Date(`${day}T23:59:59`).getTime() || 0;
}

export function LastDayField({ until }: { until?: number }): ReactNode {
  const [isIncomplete, setIsIncomplete] = useState(false);
  const check = ({ currentTarget }: SyntheticEvent<HTMLInputElement>): void =>
    setIsIncomplete(currentTarget.validity.badInput);
  return (
    <>
      {/* Half a date reads as none, which would let the guest stay for good. The form takes this value first. */}
      {isIncomplete && <input type="hidden" name="guestUntil" value="incomplete" />}
      <Field
        type="date"
        name="guestUntil"
        label={t('guest.lastDay')}
        hint={t('guest.lastDayHint')}
        defaultValue={dayOf(until)}
        onChange={check}
        onKeyUp={check}
      />
    </>
  );
}
