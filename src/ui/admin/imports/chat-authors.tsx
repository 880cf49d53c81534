import type { ReactNode } from 'react';
import type { ChatPreview } from '@/browser/admin/imports';
import { useView } from '../../engine-context';
import { byName } from '../../kit/format';
import { Select } from '../../kit/select';
import { t } from '../../language/translate';
import { nameOf } from '../../people/names';
import { SOFT } from './parts';

/** For each author's key, a person's id, or null for a new account. */
export type Matches = Record<string, string | null>;

interface ChatAuthorsProps {
  authors: ChatPreview['authors'];
  matches: Matches;
  onChange: (matches: Matches) => void;
}

export function ChatAuthors({ authors, matches, onChange }: ChatAuthorsProps): ReactNode {
  const people = useView((view) => view.people);
  const suggested = new Set(authors.map(({ suggestedUserId }) => suggestedUserId));
  const members = [...people.values()]
    .filter(({ id, active, bot }) => (active && !bot) || suggested.has(id))
    .sort(byName);
  const options = { '': t('import.newAccount'), ...Object.fromEntries(members.map(({ id, name }) => [id, name])) };
  return (
    <div className="pb-1">
      <div className="px-4 pt-3 pb-1">
        <h3 className="text-sm font-medium">{t('import.authors')}</h3>
        <p className={SOFT}>{t('import.authorsHint')}</p>
      </div>
      {authors.map(({ key, name, messages, settled, ownKey, suggestedUserId }) => (
        <div key={key} className="grid min-h-13 grid-cols-2 items-center gap-2 px-4 py-1 sm:grid-cols-[1fr_16rem]">
          <div className="grid">
            <bdi className="text-page-start text-sm font-medium wrap-anywhere">{name}</bdi>
            <span className={SOFT}>{t('import.messageCount', { count: messages })}</span>
          </div>
          {settled && !ownKey ? (
            <span className={SOFT}>{t('import.settled', { name: nameOf({ people }, suggestedUserId ?? '') })}</span>
          ) : (
            <div className="grid grid-cols-1 *:min-w-0!">
              <Select
                aria-label={name}
                options={options}
                value={matches[key] ?? ''}
                onChange={({ target }) => onChange({ ...matches, [key]: target.value || null })}
              />
            </div>
          )}
        </div>
      ))}
    </div>
  );
}
