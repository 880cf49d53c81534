import { useState, type ReactNode } from 'react';
import { isolateFileName } from '@/domain/text/direction';
import { useEngine, useLink, useView } from '../engine-context';
import { Button, TextButton } from '../kit/button';
import { Form } from '../kit/form';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { ProxySignInButton } from '../sync/proxy-sign-in';
import { ChangeTarget } from './change-target';
import { EntryCard } from './entry-card';
import { useReviewItems, type ReviewItem } from './use-review-items';

const ROWS_AT_A_TIME = 100;

interface ReviewRowProps {
  item: ReviewItem;
  isKept: boolean;
  onToggle: () => void;
}

function ReviewRow({ item, isKept, onToggle }: ReviewRowProps): ReactNode {
  const { title, time, note, text, fileNames, channelId, targetId } = item;
  return (
    <li>
      <label className="flex cursor-pointer gap-3 p-3">
        <input
          type="checkbox"
          checked={isKept}
          onChange={onToggle}
          className="mt-0.5 size-4.5 shrink-0 accent-accent"
        />
        <span className="grid min-w-0 flex-1 grid-cols-1 gap-0.5">
          <span className="text-sm font-semibold wrap-anywhere">{title}</span>
          {channelId && targetId && <ChangeTarget channelId={channelId} messageId={targetId} />}
          {text && (
            <span dir="auto" className={`prose-text ${isKept ? '' : 'text-ink-soft line-through'}`}>
              {text}
            </span>
          )}
          {fileNames?.map((name, index) => (
            <bdi key={index} className="text-page-start text-sm wrap-anywhere">
              {isolateFileName(name)}
            </bdi>
          ))}
          <span className="text-[0.8125rem] text-ink-soft">
            {time && `${time} ${t('format.separator')} `}
            {isKept ? note : t('review.willBeDiscarded')}
          </span>
        </span>
      </label>
    </li>
  );
}

/** The review waits for a sync: the channels' names were wiped, and a message cannot be judged without its channel. */
function WaitingForNames(): ReactNode {
  const status = useLink((link) => link.status);
  return (
    <EntryCard
      title={t('review.title')}
      lead={t(status === 'online' || status === 'connecting' ? 'review.loading' : 'review.waiting')}
      footer={status === 'signed-out' && <Link href="/sign-in">{t('signIn.again')}</Link>}
    >
      {status === 'intercepted' && <ProxySignInButton />}
    </EntryCard>
  );
}

/** Stands in for the workspace after a sign-out from elsewhere, until the owner has said what may be sent (G9). */
export function ReviewScreen(): ReactNode {
  const { commands } = useEngine();
  const hasWorkspace = useView((view) => view.people.size > 0);
  const items = useReviewItems();
  const [droppedIds, setDroppedIds] = useState<ReadonlySet<string>>(new Set());
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const dropped = items.filter(({ id }) => droppedIds.has(id));
  if (!hasWorkspace) return <WaitingForNames />;

  function toggle({ id, findDependentIds }: ReviewItem): void {
    const next = new Set(droppedIds);
    if (!next.delete(id)) for (const droppedId of [id, ...(findDependentIds?.() ?? [])]) next.add(droppedId);
    else for (const needed of dropped) if (needed.findDependentIds?.().includes(id)) next.delete(needed.id);
    setDroppedIds(next);
  }

  async function finish(): Promise<void> {
    // Newest first, since discarding a message rewrites the replies to it.
    for (const { discard } of dropped.toReversed()) await discard();
    await commands.setOptions({ revocation: undefined });
  }

  const keepLabel = items.length > 0 ? t('review.keepAll') : t('review.continue');
  const submitLabel = dropped.length > 0 ? t('review.discardSome', { count: dropped.length }) : keepLabel;
  return (
    <EntryCard title={t('review.title')} lead={items.length > 0 ? t('review.lead') : t('review.empty')}>
      <Form onSubmit={finish} submitLabel={submitLabel} isWide>
        {items.length > 1 && (
          <TextButton
            className="justify-self-start text-sm text-accent-ink"
            onClick={() => setDroppedIds(new Set(dropped.length > 0 ? [] : items.map(({ id }) => id)))}
          >
            {dropped.length > 0 ? t('review.tickAll') : t('review.untickAll')}
          </TextButton>
        )}
        <ul aria-label={t('review.list')} className="min-w-0 divide-y rounded-xl border empty:hidden">
          {items.slice(0, shown).map((item) => (
            <ReviewRow key={item.id} item={item} isKept={!droppedIds.has(item.id)} onToggle={() => toggle(item)} />
          ))}
        </ul>
        {items.length > shown && (
          <Button onClick={() => setShown(shown + ROWS_AT_A_TIME)}>
            {t('action.showMore', { count: items.length - shown })}
          </Button>
        )}
      </Form>
    </EntryCard>
  );
}
