import type { ReactNode } from 'react';
import type { ImportReport } from '@/browser/admin/imports';
import { mentionKey } from '@/domain/messages/mentions';
import { useView } from '../../engine-context';
import { byName } from '../../kit/format';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { MatchRow, MemberSelect, type Matches } from './match-row';
import { GroupHeading } from './parts';
import { detailsOf } from './report';

interface NamesakesProps {
  arrivals: ImportReport['people'];
  matches: Matches;
  onChange: (matches: Matches) => void;
}

/** None is matched unasked, since a member can take any name and would get that person's private conversations. */
export function Namesakes({ arrivals, matches, onChange }: NamesakesProps): ReactNode {
  const people = useView((view) => view.people);
  const taken = new Set(arrivals.map(({ userId }) => userId));
  const idsByName = new Map<string, string[]>();
  for (const { id, name, bot } of people.values())
    if (!bot && !taken.has(id)) idsByName.set(mentionKey(name), [...(idsByName.get(mentionKey(name)) ?? []), id]);
  const namesakes = arrivals.filter(({ match, name }) => match === 'NEW' && idsByName.has(mentionKey(name)));
  if (namesakes.length === 0) return null;
  return (
    <div className="pb-1">
      <GroupHeading title={t('import.namesakes')} hint={t('import.namesakesHint')} />
      <VirtualList items={namesakes.sort(byName)} keyOf={({ key }) => key}>
        {(person) => (
          <MatchRow name={person.name} detail={detailsOf(person)}>
            <MemberSelect
              label={person.name}
              memberIds={idsByName.get(mentionKey(person.name)) ?? []}
              value={matches[person.key]}
              onChange={(userId) => onChange({ ...matches, [person.key]: userId })}
            />
          </MatchRow>
        )}
      </VirtualList>
    </div>
  );
}
