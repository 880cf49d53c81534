import { Check } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatNames } from '../kit/format';
import { PickList } from '../kit/pick-list';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { findPeople } from './directory';
import { nameOf } from './names';
import { PersonLabel } from './person-label';
import { AvatarWithPresence } from './presence';

interface PersonPickerProps {
  title: string;
  except: string[];
  most?: number;
  confirmLabel: string;
  onConfirm: (userIds: string[]) => Promise<unknown> | void;
}

export function PersonPicker({
  title,
  except,
  most = Infinity,
  confirmLabel,
  onConfirm,
}: PersonPickerProps): ReactNode {
  const people = useView((view) => view.people);
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<string[]>([]);

  const choices = findPeople(people.values(), query)
    .filter(({ id }) => !except.includes(id))
    .slice(0, 100)
    .map(({ id }) => ({
      key: id,
      pick: () => {
        setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
        setQuery('');
      },
      content: (
        <>
          <AvatarWithPresence userId={id} className="size-8" />
          <PersonLabel userId={id} />
          {chosen.includes(id) && (
            <Check role="img" aria-label={t('people.chosen')} className="size-4.5 text-accent-ink" />
          )}
        </>
      ),
    }));

  const footer = (
    <>
      <p role="status" className="min-w-0 flex-1 self-center truncate text-sm text-ink-soft">
        {chosen.length > most
          ? t('people.tooMany', { count: most })
          : formatNames(chosen.map((id) => nameOf({ people }, id)))}
      </p>
      <Button
        look="primary"
        disabled={chosen.length === 0 || chosen.length > most}
        onClick={() => attempt(Promise.resolve(onConfirm(chosen)).then(closeOverlay))}
      >
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog title={title} footer={footer}>
      <PickList
        label={t('people.find')}
        query={query}
        onQuery={setQuery}
        choices={choices}
        whenEmpty={query ? t('people.noMatch') : t('people.nobodyElse')}
      />
    </Dialog>
  );
}
