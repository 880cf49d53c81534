import { Info, PackageCheck, PackageOpen, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BagItem } from '@/engine/parcels/bag-item';
import { useView } from '../engine-context';
import { Button } from '../kit/button';
import { explain, wordRefusal } from '../kit/explain';
import { formatList } from '../kit/format';
import { sentences, t } from '../language/translate';
import { navigate } from '../navigation';
import { channelNameOf } from '../outbox/wording';
import { closeOverlay, openOverlay } from '../overlays/overlay-host';
import { useName } from '../people/names';
import { Note } from './card';
import type { Outcome } from './receiving';
import { useMoment } from '../use-moment';
import { useSharesDevice } from './use-shares-device';

const CHANNELS_NAMED = 5;

type Of<Kind extends Outcome['kind']> = Extract<Outcome, { kind: Kind }>;

function go(path: string): void {
  closeOverlay();
  navigate(path);
}

function LeftOut({ leftOut }: Pick<Of<'opened'>, 'leftOut'>): ReactNode {
  const where = useView((view) => {
    const named = leftOut
      .toSorted((first, second) => second[1] - first[1])
      .flatMap(([channelId, count]) => {
        const channel = channelNameOf(view, channelId);
        return channel === undefined ? [] : [{ count, channel }];
      })
      .slice(0, CHANNELS_NAMED);
    const elsewhere = sumOf(leftOut.map(([, count]) => count)) - sumOf(named.map(({ count }) => count));
    return formatList([
      ...named.map((each) => t('parcel.leftIn', each)),
      ...(elsewhere > 0 ? [t('parcel.leftElsewhere', { count: elsewhere })] : []),
    ]);
  });
  return <p>{sentences(where ? t('parcel.leftOut', { where }) : t('parcel.leftOutSome'), t('parcel.restFollows'))}</p>;
}

function sumOf(counts: number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

function listForYou({ orders, mentions, direct }: Of<'opened'>['forYou']): string {
  const parts = [
    orders > 0 && t('parcel.orders', { count: orders }),
    mentions > 0 && t('parcel.mentions', { count: mentions }),
    direct > 0 && t('parcel.direct', { count: direct }),
  ];
  return formatList(parts.filter((part) => part !== false));
}

function describeNews({ hasNews, newMessages }: Of<'opened'>): string {
  if (!hasNews) return t('parcel.noNewsAsked');
  if (newMessages === 0) return t('parcel.noNewMessages');
  return t('parcel.newMessages', { count: newMessages });
}

function Opened({ answer }: { answer: Of<'opened'> }): ReactNode {
  const { sent, refused, stillWaiting, newMessages, leftOut, isComplete } = answer;
  const time = useMoment()(answer.madeAt);
  if (answer.wasKnown) return <Note icon={Info} tone="plain" title={t('parcel.openedBefore', { time })} />;
  const hasLeftOut = answer.hasNews && (!isComplete || leftOut.length > 0);
  const forYou = listForYou(answer.forYou);
  return (
    <Note icon={PackageOpen} tone={refused > 0 ? 'warning' : 'good'} title={t('parcel.opened', { time })}>
      {sent > 0 && <p>{t('parcel.sent', { count: sent })}</p>}
      {refused > 0 && <p>{t('parcel.refused', { count: refused })}</p>}
      {stillWaiting > 0 && <p>{t('parcel.stillWaiting', { count: stillWaiting })}</p>}
      <p>{describeNews(answer)}</p>
      {forYou && <p className="font-semibold">{t('parcel.forYou', { what: forYou })}</p>}
      {hasLeftOut && <LeftOut leftOut={leftOut} />}
      <div className="mt-1 flex max-w-full flex-wrap gap-2 empty:hidden">
        {forYou && (
          <Button look="primary" onClick={() => go('/inbox')}>
            {t('parcel.toInbox')}
          </Button>
        )}
        {newMessages > 0 && <Button onClick={() => go('/channels')}>{t('parcel.read')}</Button>}
        {refused > 0 && (
          <Button onClick={() => openOverlay(({ OutboxPanel }) => <OutboxPanel />)}>{t('outbox.open')}</Button>
        )}
      </div>
    </Note>
  );
}

function Refused({ answer: { code, phrase } }: { answer: Of<'refused'> }): ReactNode {
  const reason =
    code === 'HISTORY_LOST'
      ? t('parcel.restored')
      : code === 'UNAUTHENTICATED'
        ? t('parcel.signInAgain')
        : phrase.key !== 'parcel.notAccepted' && wordRefusal(phrase);
  return (
    <Note icon={TriangleAlert} tone="warning" title={t('parcel.notAccepted')}>
      <p>{sentences(reason, t('parcel.nothingLost'))}</p>
    </Note>
  );
}

function Taken({ item: { label }, wasKnown }: { item: BagItem; wasKnown: boolean }): ReactNode {
  const name = useName(label.accountId);
  const answerKey = useSharesDevice(label.accountId) ? 'carried.opensOnUnlock' : 'parcel.answerTaken';
  if (wasKnown) return <Note icon={Info} tone="plain" title={t('parcel.takenBefore', { name })} />;
  const title = t(label.kind === 'parcel' ? 'parcel.taken' : answerKey, { name });
  return <Note icon={PackageCheck} tone="good" title={title} />;
}

function OutcomeNote({ outcome }: { outcome: Outcome }): ReactNode {
  switch (outcome.kind) {
    case 'opened':
      return <Opened answer={outcome} />;
    case 'refused':
      return <Refused answer={outcome} />;
    case 'carried':
      return <Taken {...outcome} />;
    case 'own-parcel':
      return <Note icon={Info} tone="plain" title={t('parcel.ownParcel')} />;
    case 'failed':
      return <Note icon={TriangleAlert} tone="warning" title={explain(outcome.error)} />;
  }
}

/** Says what became of each parcel and answer that was just received. */
export function Outcomes({ outcomes }: { outcomes: Outcome[] }): ReactNode {
  return (
    <div role="status" data-testid="parcel-outcome" className="grid grid-cols-1 gap-2 empty:sr-only">
      {outcomes.map((outcome, index) => (
        <OutcomeNote key={index} outcome={outcome} />
      ))}
    </div>
  );
}
