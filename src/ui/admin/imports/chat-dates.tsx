import { useId, useMemo, type ReactNode } from 'react';
import type { ChatPreview } from '@/browser/admin/imports';
import { Select } from '../../kit/select';
import { t, translator } from '../../language/translate';
import { Item, Row } from '../../settings/layout';
import { SOFT } from './parts';

type Reading = ChatPreview['readings'][number];

const orderLabels = { DMY: 'import.dayFirst', MDY: 'import.monthFirst', YMD: 'import.yearFirst' } as const;

/** With the months in words, so that it can be read in only one way. */
function periodOf({ first, last }: Reading): string {
  const format = new Intl.DateTimeFormat(translator().choice.locale, { dateStyle: 'long', timeZone: 'UTC' });
  return format.formatRange(new Date(`${first}Z`), new Date(`${last}Z`));
}

interface DateOrderProps {
  chat: ChatPreview;
  order: Reading['order'] | undefined;
  onChange: (order: Reading['order']) => void;
}

/** Asks which reading of the chat's own dates is right, unless there is only one. */
export function DateOrderRow({ chat: { readings, firstDate }, order, onChange }: DateOrderProps): ReactNode {
  const id = useId();
  const [only, other] = readings;
  if (!other) return only && <Item title={t('import.period')} note={periodOf(only)} />;
  return (
    <div role="radiogroup" aria-labelledby={id} className="px-4 pt-3 pb-1">
      <p id={id} className="text-sm font-medium">
        {t('import.whichDates')}
      </p>
      <p className={SOFT}>{t('import.whichDatesHint', { date: firstDate })}</p>
      {readings.map((reading) => (
        <label key={reading.order} className="flex min-h-13 cursor-pointer items-center gap-3">
          <input
            type="radio"
            name={id}
            className="size-4.5 shrink-0 accent-accent"
            checked={order === reading.order}
            onChange={() => onChange(reading.order)}
          />
          <span className="grid text-sm">
            {periodOf(reading)}
            <span className={SOFT}>{t(orderLabels[reading.order])}</span>
          </span>
        </label>
      ))}
    </div>
  );
}

export function ownTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function TimeZoneRow({ zone, onChange }: { zone: string; onChange: (zone: string) => void }): ReactNode {
  const options = useMemo(() => {
    const zones = [...Intl.supportedValuesOf('timeZone'), ownTimeZone(), 'UTC'].sort();
    return Object.fromEntries(zones.map((name) => [name, name.replaceAll('_', ' ')]));
  }, []);
  return (
    <Row label={t('import.timeZone')} hint={t('import.timeZoneHint')}>
      {(control) => (
        <Select {...control} options={options} value={zone} onChange={({ target }) => onChange(target.value)} />
      )}
    </Row>
  );
}
