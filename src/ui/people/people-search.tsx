import type { ReactNode } from 'react';
import { Input } from '../kit/input';
import { t } from '../language/translate';

/** The field over a list of people. */
export function PeopleSearch({ query, onQuery }: { query: string; onQuery: (query: string) => void }): ReactNode {
  return (
    <Input
      type="search"
      autoComplete="off"
      aria-label={t('people.find')}
      placeholder={t('people.search')}
      className="min-w-0"
      value={query}
      onChange={({ target }) => onQuery(target.value)}
    />
  );
}
