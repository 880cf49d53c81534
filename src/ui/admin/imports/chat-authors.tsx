import type { ReactNode } from 'react';
import type { ChatPreview } from '@/browser/admin/imports';
import { useView } from '../../engine-context';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { peopleByName } from '../../people/find-people';
import { nameOf } from '../../people/names';
import { MatchRow, MemberSelect, type Matches } from './match-row';
import { GroupHeading, SOFT } from './parts';

interface ChatAuthorsProps {
  authors: ChatPreview['authors'];
  matches: Matches;
  onChange: (matches: Matches) => void;
}

export function ChatAuthors({ authors, matches, onChange }: ChatAuthorsProps): ReactNode {
  const people = useView((view) => view.people);
  const suggested = new Set(authors.map(({ suggestedUserId }) => suggestedUserId));
  const members = peopleByName(people)
    .filter(({ id, active, bot }) => (active && !bot) || suggested.has(id))
    .map(({ id }) => id);
  return (
    <div className="pb-1">
      <GroupHeading title={t('import.authors')} hint={t('import.authorsHint')} />
      <VirtualList items={authors} keyOf={({ key }) => key}>
        {({ key, name, messages, settled, ownKey, suggestedUserId, possibleUserIds }) => (
          <MatchRow
            name={name}
            detail={t('import.messageCount', { count: messages })}
            warning={possibleUserIds.length > 1 && !matches[key] ? t('import.severalFit') : undefined}
          >
            {settled && !ownKey ? (
              <span className={SOFT}>{t('import.settled', { name: nameOf({ people }, suggestedUserId ?? '') })}</span>
            ) : (
              <MemberSelect
                label={name}
                memberIds={[...new Set([...possibleUserIds, ...members])]}
                value={matches[key]}
                onChange={(userId) => onChange({ ...matches, [key]: userId })}
              />
            )}
          </MatchRow>
        )}
      </VirtualList>
    </div>
  );
}
