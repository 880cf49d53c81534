import type { ReactNode } from 'react';
import type { ChatPreview } from '@/browser/admin/imports';
import { useView } from '../../engine-context';
import { byName } from '../../kit/format';
import { Select } from '../../kit/select';
import { t, translator } from '../../language/translate';
import { nameOf } from '../../people/names';
import { Item, Row } from '../../settings/layout';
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
      {authors.map(({ key, name, messages, settled, ownKey, suggestedUserId }) => {
        const count = t('import.messageCount', { count: messages });
        if (settled && !ownKey)
          return (
            <Item key={key} title={name} note={count}>
              <span className={`max-w-1/2 text-end ${SOFT}`}>
                {t('import.settled', { name: nameOf({ people }, suggestedUserId ?? '') })}
              </span>
            </Item>
          );
        return (
          // Isolated, or a page in Arabic would turn a phone number's groups around.
          <Row key={key} label={translator().isolate(name)} hint={count}>
            {(control) => (
              <Select
                {...control}
                options={options}
                value={matches[key] ?? ''}
                onChange={({ target }) => onChange({ ...matches, [key]: target.value || null })}
              />
            )}
          </Row>
        );
      })}
    </div>
  );
}
