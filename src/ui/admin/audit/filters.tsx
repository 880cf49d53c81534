import { X } from 'lucide-react';
import { useId, useMemo, useState, type ReactNode } from 'react';
import type { AuditTopic } from '@/domain/audit/topics';
import type { PlainKey } from '@/domain/language/phrase';
import { useView } from '../../engine-context';
import { Button, IconButton } from '../../kit/button';
import { byName } from '../../kit/format';
import { Input } from '../../kit/input';
import { findNamed } from '../../kit/name-search';
import { Select } from '../../kit/select';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay, openOverlay } from '../../overlays/overlay-host';
import { Avatar } from '../../people/avatar';
import { nameOf } from '../../people/names';
import { PeoplePickList } from '../../people/people-pick-list';

const topicLabels: Record<AuditTopic, PlainKey> = {
  signIns: 'audit.signIns',
  failures: 'audit.failures',
  credentials: 'audit.credentials',
  people: 'audit.people',
  invitations: 'audit.invitations',
  membership: 'audit.membership',
  deletions: 'audit.deletions',
  integrations: 'audit.integrations',
  transfers: 'audit.transfers',
  policy: 'audit.policy',
};

/** As the controls hold them: empty where nothing is chosen, and days as `2027-01-31`. */
export type Choices = Record<'topic' | 'personId' | 'firstDay' | 'lastDay', string>;

/** Deactivated accounts and bots are in the log too. */
function PersonDialog({ onPick }: { onPick: (personId: string) => void }): ReactNode {
  const people = useView((view) => view.people);
  const everyone = useMemo(() => [...people.values()].sort(byName), [people]);
  const [query, setQuery] = useState('');
  return (
    <Dialog title={t('audit.person')}>
      <PeoplePickList
        query={query}
        onQuery={setQuery}
        found={findNamed(everyone, query)}
        onPick={({ id }) => {
          onPick(id);
          closeOverlay();
        }}
        contentOf={({ id }) => (
          <>
            <Avatar userId={id} className="size-7" />
            <bdi className="truncate">{nameOf({ people }, id)}</bdi>
          </>
        )}
      />
    </Dialog>
  );
}

function Labelled(props: { label: string; isWide?: boolean; children: (id: string) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={`grid min-w-0 grid-cols-1 gap-1 ${props.isWide ? 'max-sm:col-span-2' : ''}`}>
      <label id={`${id}-label`} htmlFor={id} className="text-[0.8125rem] font-medium">
        {props.label}
      </label>
      {props.children(id)}
    </div>
  );
}

interface FiltersProps {
  choices: Choices;
  onChange: (changes: Partial<Choices>) => void;
}

export function Filters({ choices, onChange }: FiltersProps): ReactNode {
  const { topic, personId } = choices;
  const name = useView((view) => (personId ? nameOf(view, personId) : t('audit.anyone')));
  const topics = Object.fromEntries(Object.entries(topicLabels).map(([value, key]) => [value, t(key)]));
  const pickPerson = (): void => openOverlay(() => <PersonDialog onPick={(id) => onChange({ personId: id })} />);
  const dayField = (day: 'firstDay' | 'lastDay') => (id: string) => (
    <Input
      id={id}
      type="date"
      max="9999-12-31"
      className="h-9! text-sm"
      value={choices[day]}
      onChange={({ target }) => onChange({ [day]: target.value })}
    />
  );
  return (
    <div className="grid grid-cols-2 gap-3">
      <Labelled isWide label={t('audit.kind')}>
        {(id) => (
          <Select
            id={id}
            options={{ '': t('audit.everything'), ...topics }}
            value={topic}
            onChange={({ target }) => onChange({ topic: target.value })}
          />
        )}
      </Labelled>
      <Labelled isWide label={t('audit.person')}>
        {(id) => (
          <div className="flex items-center gap-1">
            <Button
              id={id}
              aria-labelledby={`${id}-label ${id}-name`}
              className="h-9! min-w-0 flex-1 justify-start px-3! font-normal"
              onClick={pickPerson}
            >
              <bdi id={`${id}-name`} className="truncate">
                {name}
              </bdi>
            </Button>
            {personId && <IconButton icon={X} label={t('audit.anyone')} onClick={() => onChange({ personId: '' })} />}
          </div>
        )}
      </Labelled>
      <Labelled label={t('search.from')}>{dayField('firstDay')}</Labelled>
      <Labelled label={t('search.to')}>{dayField('lastDay')}</Labelled>
    </div>
  );
}
