import type { ReactNode } from 'react';
import { RosterSection } from '../roster/roster-section';
import { PeopleSection } from './people-section';

export function AdminPeoplePage(): ReactNode {
  return (
    <>
      <RosterSection />
      <PeopleSection />
    </>
  );
}
