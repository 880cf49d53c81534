import { CalendarDays, ChevronDown, Hash, Paperclip, User, type LucideIcon } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { TextButton } from '../kit/button';
import { Field } from '../kit/form';
import { useOptionsOnDemand } from '../kit/use-options-on-demand';
import { t } from '../language/translate';
import { distinctionOf } from '../people/directory';
import { peopleByName } from '../people/find-people';
import { hasDatesReversed, hasFilters, noFilters, type SearchForm } from './search-form';

/** A label is worded only if it is drawn. */
type Option = [id: string, label: () => string];

function chipLook(isSet: boolean): string {
  const colours = isSet ? 'border-accent bg-accent/12 text-ink' : 'border-line-strong text-ink-soft hover:bg-ink/5';
  return `touch-target relative flex h-8 max-w-full items-center gap-1.5 rounded-full border px-3 text-[0.8125rem] font-medium ${colours}`;
}

interface ChoiceProps {
  icon: LucideIcon;
  label: string;
  /** The first stands for no filter. */
  options: Option[];
  value: string;
  onChange: (value: string) => void;
}

/** The browser's own list lies unseen over the chip, which can thus be as short as its choice. */
function Choice({ icon: Icon, label, options, value, onChange }: ChoiceProps): ReactNode {
  // An address from someone else may name what this person cannot see.
  const all: Option[] = options.some(([id]) => id === value)
    ? options
    : [...options, [value, () => t('search.unknown')]];
  const [needsAll, handlers] = useOptionsOnDemand(all.length);
  const chosen = all.filter(([id]) => id === value);
  return (
    <span className={`${chipLook(value !== '')} outline-offset-2 outline-accent has-focus-visible:outline-2`}>
      <Icon className="size-4 shrink-0" />
      <bdi aria-hidden className="max-w-48 truncate">
        {chosen[0]?.[1]()}
      </bdi>
      <ChevronDown className="-me-1 size-4 shrink-0" />
      <select
        {...handlers}
        aria-label={label}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        className="absolute -inset-px size-[calc(100%+2px)] cursor-pointer bg-raised text-base text-ink opacity-0 md:text-sm"
      >
        {(needsAll ? all : chosen).map(([id, name]) => (
          <option key={id} value={id}>
            {name()}
          </option>
        ))}
      </select>
    </span>
  );
}

function Toggle({
  icon: Icon,
  isOn,
  children,
  ...props
}: ComponentProps<'button'> & { icon: LucideIcon; isOn: boolean }): ReactNode {
  return (
    <button type="button" aria-pressed={isOn} className={chipLook(isOn)} {...props}>
      <Icon className="size-4 shrink-0" />
      {children}
    </button>
  );
}

interface SearchFiltersProps {
  form: SearchForm;
  onChange: (changes: Partial<SearchForm>) => void;
}

export function SearchFilters({ form, onChange }: SearchFiltersProps): ReactNode {
  const directory = { channels: useView((view) => view.channels), people: useView((view) => view.people) };
  const channels = directory.channels.filter((channel) => channel.joined || !channel.private);
  const people = peopleByName(directory.people).map(({ id, name }): Option => [
    id,
    () => [name, distinctionOf(directory, id)].filter(Boolean).join(' · '),
  ]);
  const hasDates = form.from !== '' || form.to !== '';
  const [wantsDates, setWantsDates] = useState(hasDates);
  const showsDates = wantsDates || hasDates;
  const places = [
    ...channels.filter(({ participants }) => !participants).map(({ id, name }): Option => [id, () => name]),
    ...channels
      .filter(({ participants }) => participants)
      .map(({ id, name }): Option => [id, () => t('search.with', { names: name })]),
  ];

  const toggleDates = (): void => {
    if (showsDates) onChange({ from: '', to: '' });
    setWantsDates(!showsDates);
  };
  const clear = (): void => {
    onChange(noFilters);
    setWantsDates(false);
  };

  return (
    <div role="group" aria-label={t('search.filters')} className="grid grid-cols-1 gap-3 px-2 pt-1 pb-3">
      <div className="flex flex-wrap items-center gap-2">
        <Choice
          icon={Hash}
          label={t('search.channel')}
          options={[['', () => t('search.everywhere')], ...places]}
          value={form.in}
          onChange={(id) => onChange({ in: id })}
        />
        <Choice
          icon={User}
          label={t('search.person')}
          options={[['', () => t('search.anyone')], ...people]}
          value={form.by}
          onChange={(id) => onChange({ by: id })}
        />
        <Toggle icon={CalendarDays} isOn={showsDates} onClick={toggleDates}>
          {t('search.dates')}
        </Toggle>
        <Toggle icon={Paperclip} isOn={form.has !== ''} onClick={() => onChange({ has: form.has ? '' : 'file' })}>
          {t('search.hasFile')}
        </Toggle>
        {hasFilters(form) && (
          <TextButton className="px-1 text-[0.8125rem] text-accent-ink" onClick={clear}>
            {t('search.clear')}
          </TextButton>
        )}
      </div>
      {showsDates && (
        <div className="grid max-w-md grid-cols-2 gap-2 [&_input]:min-w-0">
          {(['from', 'to'] as const).map((end) => (
            <Field
              key={end}
              type="date"
              max="9999-12-31"
              label={end === 'from' ? t('search.from') : t('search.to')}
              value={form[end]}
              onFocus={() => setWantsDates(true)}
              onChange={({ target }) => onChange({ [end]: target.value })}
            />
          ))}
          {hasDatesReversed(form) && (
            <p role="alert" className="col-span-2 text-[0.8125rem] text-danger">
              {t('search.datesReversed')}
            </p>
          )}
        </div>
      )}
    </div>
  );
}
