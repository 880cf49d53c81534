import type { ReactNode } from 'react';
import type { RowOf } from '@/domain/rows/row';
import { PickList, type PickListProps } from '../kit/pick-list';
import { t } from '../language/translate';

type Person = RowOf<'person'>;

interface PeoplePickListProps extends Pick<PickListProps, 'query' | 'onQuery' | 'children'> {
  /** Those whom the query finds. */
  found: readonly Person[];
  contentOf: (person: Person) => ReactNode;
  onPick: (person: Person) => void;
}

export function PeoplePickList({ found, contentOf, onPick, ...props }: PeoplePickListProps): ReactNode {
  return (
    <PickList
      {...props}
      label={t('people.find')}
      choices={found.map((person) => ({
        key: person.id,
        content: () => contentOf(person),
        pick: () => onPick(person),
      }))}
      whenEmpty={props.query ? t('people.noMatch') : t('people.nobodyElse')}
    />
  );
}
