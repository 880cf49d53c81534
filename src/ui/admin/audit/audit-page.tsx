import { useRef, useState, type ReactNode } from 'react';
import { readAuditLog, type AuditFilter } from '@/browser/admin/audit';
import { kindsOfTopic } from '@/domain/audit/topics';
import { useMayBeOnline } from '../../engine-context';
import { Button } from '../../kit/button';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { Item, Section } from '../../settings/layout';
import { TryAgain } from '../unanswered';
import { EntryLine } from './entry-line';
import { Filters, type Choices } from './filters';

/** Days are the device's own, and the last is included. */
function filterOf({ topic, personId, firstDay, lastDay }: Choices): AuditFilter {
  return {
    kinds: topic ? kindsOfTopic(topic) : undefined,
    personId: personId || undefined,
    from: firstDay ? Date.parse(`${firstDay}T00:00`) : undefined,
    to: lastDay ? Date.parse(`${lastDay}T24:00`) : undefined,
  };
}

interface EntriesProps {
  filter: AuditFilter;
  /** Where each page but the first has begun, up to this one. */
  cursors: string[];
  onTurn: (cursors: string[]) => void;
}

function Entries({ filter, cursors, onTurn }: EntriesProps): ReactNode {
  const mayBeOnline = useMayBeOnline();
  const { value, error, reload } = useRemote(() => readAuditLog(filter, cursors.at(-1)), mayBeOnline);
  if (!value)
    return (
      <Item note={mayBeOnline ? (error ?? t('app.oneMoment')) : t('audit.offline')}>
        {error && mayBeOnline && <TryAgain reload={reload} />}
      </Item>
    );
  const { entries, next } = value;
  const isReversed = (filter.from ?? -Infinity) >= (filter.to ?? Infinity);
  if (entries.length === 0) return <Item note={t(isReversed ? 'audit.datesReversed' : 'audit.none')} />;
  return (
    <>
      <ol className="divide-y">
        {entries.map((entry) => (
          <EntryLine key={entry.id} entry={entry} />
        ))}
      </ol>
      {(next !== null || cursors.length > 0) && (
        <div className="flex justify-between gap-3 px-4 py-2">
          <Button small disabled={cursors.length === 0} onClick={() => onTurn(cursors.slice(0, -1))}>
            {t('audit.newer')}
          </Button>
          <Button small disabled={!next} onClick={() => next && onTurn([...cursors, next])}>
            {t('audit.older')}
          </Button>
        </div>
      )}
    </>
  );
}

export function AuditPage(): ReactNode {
  const [choices, setChoices] = useState<Choices>({ topic: '', personId: '', firstDay: '', lastDay: '' });
  const [cursors, setCursors] = useState<string[]>([]);
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const list = useRef<HTMLDivElement>(null);
  const choose = (changes: Partial<Choices>): void => {
    setChoices((before) => ({ ...before, ...changes }));
    setCursors([]);
  };
  // The button that was pressed goes with its page.
  const turn = (next: string[]): void => {
    setCursors(next);
    list.current?.focus();
  };
  return (
    <Section title={t('admin.audit')} hint={t('audit.hint', { timeZone })}>
      <div className="p-4">
        <Filters choices={choices} onChange={choose} />
      </div>
      <div ref={list} tabIndex={-1} className="divide-y outline-none">
        <Entries key={JSON.stringify([choices, cursors])} filter={filterOf(choices)} cursors={cursors} onTurn={turn} />
      </div>
    </Section>
  );
}
