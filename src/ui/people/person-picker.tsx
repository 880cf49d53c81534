import { Check } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { colleaguesIn, findPeople } from './find-people';
import { formatPeople } from './names';
import { PeoplePickList } from './people-pick-list';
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

  const excepted = new Set(except);
  const found = findPeople(colleaguesIn(people), query).filter(({ id }) => !excepted.has(id));

  const footer = (
    <>
      <p role="status" className="min-w-0 flex-1 self-center truncate text-sm text-ink-soft">
        {chosen.length > most ? t('people.tooMany', { count: most }) : formatPeople({ people }, chosen)}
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
      <PeoplePickList
        query={query}
        onQuery={setQuery}
        found={found}
        onPick={({ id }) => {
          setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
          setQuery('');
        }}
        contentOf={({ id }) => (
          <>
            <AvatarWithPresence userId={id} className="size-8" />
            <PersonLabel userId={id} />
            {chosen.includes(id) && (
              <Check role="img" aria-label={t('people.chosen')} className="size-4.5 text-accent-ink" />
            )}
          </>
        )}
      />
    </Dialog>
  );
}
