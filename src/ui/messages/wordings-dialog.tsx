import { useState, type ReactNode } from 'react';
import { listWordings, type Wording } from '@/browser/admin/record';
import { withoutGuards } from '@/domain/markup/guards';
import type { MessageView } from '@/engine/view/message-view';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { useMoment } from '../use-moment';
import { Dialog } from '../overlays/dialog';
import { FetchStatus } from './fetch-status';
import { useFetched, type KeptAnswers } from './use-fetched';

const kept: KeptAnswers<Wording[]> = new WeakMap();

function WordingItem({ wording: { text, writtenAt, replacedAt, followsGap } }: { wording: Wording }): ReactNode {
  const moment = useMoment();
  const from = moment(writtenAt);
  return (
    <li className="grid grid-cols-1 gap-1">
      <p className="text-[0.8125rem] font-medium text-ink-soft">
        {replacedAt === null ? t('record.current', { from }) : t('record.earlier', { from, to: moment(replacedAt) })}
      </p>
      <p dir="auto" className="prose-text rounded-lg bg-ink/5 px-3 py-2 whitespace-pre-wrap">
        {withoutGuards(text)}
      </p>
      {followsGap && <p className="mt-2 text-[0.8125rem] text-ink-soft italic">{t('record.gap')}</p>}
    </li>
  );
}

/** One answer of the server, and on request those after it. */
function WordingsFrom({ messageId, before }: { messageId: string; before: number | null }): ReactNode {
  const fetched = useFetched(kept, `${messageId} ${before}`, () => listWordings(messageId, before));
  const [wantsOlder, setWantsOlder] = useState(false);
  const wordings = fetched.answer?.value ?? [];
  const oldest = wordings.at(-1)?.number ?? 1;
  return (
    <>
      {(before === null || !fetched.answer) && (
        <p role="status" className="text-sm text-ink-soft">
          <FetchStatus {...fetched} absence={{ fetching: t('record.fetching'), offline: t('record.offline') }} />
        </p>
      )}
      {wordings.length > 0 && (
        <ul className="grid grid-cols-1 gap-3">
          {wordings.map((wording) => (
            <WordingItem key={wording.number} wording={wording} />
          ))}
        </ul>
      )}
      {oldest > 1 && wantsOlder && <WordingsFrom messageId={messageId} before={oldest} />}
      {oldest > 1 && !wantsOlder && <Button onClick={() => setWantsOlder(true)}>{t('record.showOlder')}</Button>}
    </>
  );
}

export function WordingsDialog({ message }: { message: MessageView }): ReactNode {
  return (
    <Dialog title={t('record.wordings')} description={t('record.wordingsHint')}>
      <WordingsFrom messageId={message.id} before={null} />
    </Dialog>
  );
}
