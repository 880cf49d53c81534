import { CircleAlert, CircleCheck, CircleDashed, Clock, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Inventory } from '@/engine/keeping/inventory';
import { useFreshness } from '../inbox/freshness';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { FetchRest } from './fetch-rest';
import { KeptLists } from './kept-lists';
import { Group, Row } from './rows';
import { useChecks, type Check } from './use-checks';
import { useInventory, useKeeper } from './use-keeper';

const marks = {
  good: { icon: CircleCheck, colour: 'text-online' },
  checking: { icon: CircleDashed, colour: 'text-ink-soft' },
  risk: { icon: TriangleAlert, colour: 'text-warning' },
  lacking: { icon: CircleAlert, colour: 'text-danger' },
};

/** False until every kept file has been read through, since a record alone does not show damage. */
function useIsVerified(): boolean {
  const keeper = useKeeper();
  const [isVerified, setIsVerified] = useState(false);
  useEffect(() => {
    const closed = new AbortController();
    attempt(keeper.verify(closed.signal).then(() => setIsVerified(!closed.signal.aborted)));
    return () => closed.abort();
  }, [keeper]);
  return isVerified;
}

function Verdict({ checks }: { checks: Check[] }): ReactNode {
  const [isVerified, { state, asOf }] = [useIsVerified(), useFreshness()];
  const count = checks.filter(({ standing }) => standing === 'lacking').length;
  const hasRisk = checks.some(({ standing }) => standing === 'risk');
  const verdicts = {
    lacking: { ...marks.lacking, title: t('ready.no'), note: sentences(t('ready.noHint', { count }), asOf) },
    checking: {
      ...marks.checking,
      title: t('ready.checking'),
      note: t('ready.checkingHint'),
    },
    stale: { icon: Clock, colour: 'text-warning', title: t('ready.stale'), note: asOf },
    ready: {
      ...marks.good,
      title: t('ready.yes'),
      note: sentences(t('ready.yesHint'), hasRisk && t('ready.yesAtRisk')),
    },
  };
  const verdict =
    count > 0 ? 'lacking' : !isVerified || state === 'checking' ? 'checking' : state === 'current' ? 'ready' : 'stale';
  const { icon: Icon, colour, title, note } = verdicts[verdict];
  return (
    <div role="status" data-testid="readiness" data-state={verdict} className="flex items-center gap-3.5">
      <Icon className={`size-10 shrink-0 ${colour}`} />
      <div className="min-w-0">
        <h2 className="text-lg leading-tight font-semibold">{title}</h2>
        <p className="text-sm text-ink-soft">{note}</p>
      </div>
    </div>
  );
}

function Readiness({ inventory }: { inventory: Inventory }): ReactNode {
  const checks = useChecks(inventory);
  return (
    checks && (
      <div className="mx-auto grid max-w-2xl grid-cols-1 gap-5 p-4">
        <div className="grid gap-3 rounded-xl bg-sunken p-4">
          <Verdict checks={checks} />
          <FetchRest inventory={inventory} />
        </div>
        <Group title={t('ready.checks')}>
          {checks.map(({ standing, ...check }, index) => {
            const { icon: Icon, colour } = marks[standing];
            return <Row key={index} icon={<Icon className={`size-5 shrink-0 ${colour}`} />} {...check} />;
          })}
        </Group>
        <KeptLists inventory={inventory} />
      </div>
    )
  );
}

/** Answers "can I leave now?". */
export function OfflinePage(): ReactNode {
  const inventory = useInventory((all) => all);
  return (
    <>
      <PageHeader title={t('ready.title')} />
      <div className="min-h-0 flex-1 overflow-y-auto">{inventory && <Readiness inventory={inventory} />}</div>
    </>
  );
}
