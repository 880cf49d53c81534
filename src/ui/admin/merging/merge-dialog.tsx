import { ArrowDown } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { mergeAccount } from '@/browser/admin/merging';
import { readAccounts, type Account } from '@/browser/admin/people';
import type { RowOf } from '@/domain/rows/row';
import { mayMergeInto } from '@/domain/workspace/merging';
import { backgroundOf, Details } from '../../accounts/background';
import { useMayBeOnline, useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { explain } from '../../kit/explain';
import { matcherOf, wordsOf } from '../../kit/name-search';
import { toast } from '../../kit/toast';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay } from '../../overlays/overlay-host';
import { Avatar } from '../../people/avatar';
import { colleaguesIn, wordsOfPerson } from '../../people/find-people';
import { PeoplePickList } from '../../people/people-pick-list';
import { likelyOnes } from './likeness';

type Person = RowOf<'person'>;

interface Merging {
  person: Person;
  /** Undefined until the server has answered. */
  accounts: Map<string, Account> | undefined;
}

function AccountLabel({ person, accounts, badge }: Merging & { badge?: string | false }): ReactNode {
  const account = accounts?.get(person.id);
  const background = backgroundOf({ ...person, ...account });
  return (
    <div className="flex min-w-0 flex-1 items-center gap-2.5">
      <Avatar userId={person.id} className="size-8" />
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <bdi className="truncate font-medium">{person.name}</bdi>
          {badge && <span className="rounded-md bg-ink/6 px-1.5 text-xs leading-5">{badge}</span>}
        </div>
        <Details>{[account?.login, ...background, person.site, person.unclaimed && t('people.unclaimed')]}</Details>
      </div>
    </div>
  );
}

function Choosing({ person, accounts, onChoose }: Merging & { onChoose: (kept: Person) => void }): ReactNode {
  const people = useView((view) => view.people);
  const manager = useView((view) => view.people.get(view.accountId));
  const [query, setQuery] = useState('');
  const { likely, candidates } = useMemo(() => {
    const others = colleaguesIn(people).filter(
      (each) => each.id !== person.id && manager && mayMergeInto(manager, each),
    );
    const first = likelyOnes(person, others);
    return { likely: first, candidates: [...new Set([...first, ...others])] };
  }, [people, person, manager]);
  const matches = matcherOf(query);
  return (
    <PeoplePickList
      query={query}
      onQuery={setQuery}
      found={candidates.filter((each) =>
        matches(`${wordsOfPerson(each)} ${wordsOf(accounts?.get(each.id)?.login ?? '')}`),
      )}
      onPick={onChoose}
      contentOf={(each) => (
        <AccountLabel person={each} accounts={accounts} badge={likely.includes(each) && t('merge.likely')} />
      )}
    >
      {manager?.role !== 'owner' && <p className="text-[0.8125rem] text-ink-soft">{t('merge.ownersOnly')}</p>}
    </PeoplePickList>
  );
}

function Confirming({ person, accounts, kept, onBack }: Merging & { kept: Person; onBack: () => void }): ReactNode {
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
    <Dialog title={t('merge.title', names)} description={t('merge.handsOver')} footer={footer}>
      <div className="grid grid-cols-1 gap-2 rounded-xl border p-3">
        <AccountLabel person={person} accounts={accounts} badge={t('merge.goes')} />
        <ArrowDown aria-hidden className="ms-2 size-4 text-ink-soft" />
        <AccountLabel person={kept} accounts={accounts} badge={t('merge.stays')} />
      </div>
      <p className="text-sm font-medium">{t('merge.final')}</p>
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
  const { value: accounts } = useRemote(readAccounts, useMayBeOnline());
  if (kept) return <Confirming person={person} accounts={accounts} kept={kept} onBack={() => setKept(undefined)} />;
  return (
    <Dialog title={t('merge.title', { name: person.name })} description={t('merge.choose')}>
      <Choosing person={person} accounts={accounts} onChoose={setKept} />
    </Dialog>
  );
}
