import type { ReactNode } from 'react';
import type { Entry } from '@/engine/outbox/entry';
import { useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { CopyButton } from '../kit/clipboard';
import { t } from '../language/translate';
import { titleOf } from './action-wording';
import { textOf } from './wording';

const NAMED_AT_MOST = 5;

interface DiscardWarningProps {
  dependents: Entry[];
  onDiscard: () => void;
  onCancel: () => void;
}

/** Names the work that would be discarded with an entry. Focus starts on the choice that loses nothing. */
export function DiscardWarning({ dependents, onDiscard, onCancel }: DiscardWarningProps): ReactNode {
  const view = useView((current) => current);
  const texts = dependents.map(textOf).filter(Boolean);
  const isSingle = dependents.length === 1;
  return (
    <div className="grid grid-cols-1 gap-2 border-t pt-2.5 text-[0.8125rem]">
      <div role="alert" className="grid grid-cols-1 gap-1">
        <p className="font-semibold text-danger">{t('outbox.dependents', { count: dependents.length })}</p>
        {dependents.slice(0, NAMED_AT_MOST).map((entry) => (
          <p key={entry.order} className="truncate">
            {textOf(entry)
              ? t('format.labelled', { label: titleOf(view, entry.action), value: '' })
              : titleOf(view, entry.action)}
            <bdi className="text-ink-soft">{textOf(entry)}</bdi>
          </p>
        ))}
        {dependents.length > NAMED_AT_MOST && (
          <p>{t('outbox.andMore', { count: dependents.length - NAMED_AT_MOST })}</p>
        )}
      </div>
      <div className="flex flex-wrap gap-1.5">
        <Button small autoFocus onClick={onSingleClick(onCancel)}>
          {t('outbox.keep')}
        </Button>
        {texts.length > 0 && <CopyButton text={texts.join('\n\n')} label={t('outbox.copyTheText')} />}
        <Button small look="danger" className="ms-auto" onClick={onSingleClick(onDiscard)}>
          {isSingle ? t('outbox.discardBoth') : t('outbox.discardAll')}
        </Button>
      </div>
    </div>
  );
}
