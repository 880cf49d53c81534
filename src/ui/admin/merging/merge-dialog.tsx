import { ArrowDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { mergeAccount } from '@/browser/admin/merging';
import type { RowOf } from '@/domain/rows/row';
import { mayMergeInto } from '@/domain/workspace/merging';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { explain } from '../../kit/explain';
import { PickList } from '../../kit/pick-list';
import { toast } from '../../kit/toast';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay } from '../../overlays/overlay-host';
import { Avatar } from '../../people/avatar';
import { findPeople } from '../../people/directory';
import { PersonLabel } from '../../people/person-label';
import { likeliest } from './likeness';

type Person = RowOf<'person'>;

const MOST_LISTED = 100;

function Account({ person, isLikely }: { person: Person; isLikely?: boolean }): ReactNode {
  return (
    <>
      <Avatar userId={person.id} className="size-8" />
      <PersonLabel userId={person.id} />
      {isLikely && (
        <span className="shrink-0 rounded-full bg-ink/7 px-2 py-0.5 text-xs text-ink-soft">{t('merge.likely')}</span>
      )}
    </>
  );
}

function Choosing({ person, onChoose }: { person: Person; onChoose: (kept: Person) => void }): ReactNode {
  const people = useView((view) => view.people);
  const manager = useView((view) => view.people.get(view.accountId));
  const [query, setQuery] = useState('');
  const candidates = (wanted: string): Person[] =>
    findPeople(people.values(), wanted).filter(
      (each) => each.id !== person.id && !each.bot && manager && mayMergeInto(manager, each),
    );
  const likely = likeliest(person, candidates(''));
  const choices = candidates(query)
    .sort((one, other) => Number(other === likely) - Number(one === likely))
    .slice(0, MOST_LISTED)
    .map((each) => ({
      key: each.id,
      pick: () => onChoose(each),
      content: <Account person={each} isLikely={each === likely} />,
    }));
  return (
    <PickList
      label={t('people.find')}
      query={query}
      onQuery={setQuery}
      choices={choices}
      whenEmpty={query ? t('people.noMatch') : t('people.nobodyElse')}
    >
      {manager?.role !== 'owner' && <p className="text-[0.8125rem] text-ink-soft">{t('merge.ownersOnly')}</p>}
    </PickList>
  );
}

function Confirming({ person, kept, onBack }: { person: Person; kept: Person; onBack: () => void }): ReactNode {
  const [attempt, setAttempt] = useState<{ isBusy?: boolean; error?: string }>({});
  const names = { name: person.name, kept: kept.name };

  async function merge(): Promise<void> {
    setAttempt({ isBusy: true });
    try {
      const isOver = await mergeAccount(person.id, kept.id);
      toast(t(isOver ? 'merge.done' : 'merge.goesOn', names));
      closeOverlay();
    } catch (failure) {
      setAttempt({ error: explain(failure) });
    }
  }

  const footer = (
    <>
      <Button disabled={attempt.isBusy} onClick={onBack}>
        {t('merge.chooseAgain')}
      </Button>
      <Button look="danger" disabled={attempt.isBusy} onClick={() => void merge()}>
        {t(attempt.isBusy ? 'app.oneMoment' : 'merge.confirm')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('merge.title', names)} description={t('merge.handsOver', names)} footer={footer}>
      <div className="grid gap-2 rounded-xl border p-3 *:flex *:min-w-0 *:items-center *:gap-2.5">
        <p>
          <Account person={person} />
        </p>
        <p>
          <ArrowDown aria-hidden className="ms-2 size-4 text-ink-soft" />
        </p>
        <p>
          <Account person={kept} />
        </p>
      </div>
      <p className="text-sm font-medium">{t('merge.final', names)}</p>
      {attempt.error && (
        <p role="alert" className="rounded-lg bg-danger/10 px-3 py-2 text-sm text-danger">
          {attempt.error}
        </p>
      )}
    </Dialog>
  );
}

export function MergeDialog({ person }: { person: Person }): ReactNode {
  const [kept, setKept] = useState<Person>();
  if (kept) return <Confirming person={person} kept={kept} onBack={() => setKept(undefined)} />;
  return (
    <Dialog title={t('merge.title', { name: person.name })} description={t('merge.choose')}>
      <Choosing person={person} onChoose={setKept} />
    </Dialog>
  );
}
