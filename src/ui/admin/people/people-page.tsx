import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../kit/button';
import { t } from '../../language/translate';
import { RosterSection } from '../roster/roster-section';
import { PeopleSection } from './people-section';

export function AdminPeoplePage(): ReactNode {
  const [showsRoster, setShowsRoster] = useState(() => location.hash === '#roster');
  const Chevron = showsRoster ? ChevronUp : ChevronDown;
  return (
    <div className="grid grid-cols-1 gap-4">
      <Button className="justify-self-start" aria-expanded={showsRoster} onClick={() => setShowsRoster(!showsRoster)}>
        {t('roster.open')}
        <Chevron className="size-4" />
      </Button>
      {showsRoster && <RosterSection />}
      <PeopleSection />
    </div>
  );
}
