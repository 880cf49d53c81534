import type { ReactNode } from 'react';
import type { OutboxItem } from '@/engine/view/outbox-view';
import { useEngine } from '../engine-context';
import { TextButton } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { useObservable } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { mayRetry, reasonOf, textOf } from '../outbox/wording';
import { deferred } from '../overlays/load-deferred';
import { openOverlay } from '../overlays/overlay-host';

/** Says, under a message, why a change to it did not go through. */
export function TroubleNote({ item, messageText }: { item: OutboxItem; messageText: string }): ReactNode {
  const engine = useEngine();
  const parts = useObservable(deferred);
  const { entry } = item;
  const text = textOf(entry);

  if (item.standing === 'conflict') {
    return (
      <p className="flex flex-wrap items-center gap-x-3 text-[0.8125rem] text-warning">
        {reasonOf(item)}
        <TextButton onClick={() => openOverlay(({ ConflictDialog }) => <ConflictDialog startWith={entry.id} />)}>
          {t('action.review')}
        </TextButton>
      </p>
    );
  }
  return (
    <p className="flex flex-wrap items-center gap-x-3 text-[0.8125rem] wrap-anywhere text-danger">
      {parts?.failureOf(entry.action, messageText)} {reasonOf(item)}
      {mayRetry(entry) && (
        <TextButton onClick={() => attempt(engine.commands.retry(entry))}>{t('action.retry')}</TextButton>
      )}
      {text && <TextButton onClick={() => copyText(text)}>{t('action.copy')}</TextButton>}
      <TextButton onClick={() => attempt(engine.commands.discard(entry))}>{t('action.discard')}</TextButton>
    </p>
  );
}
