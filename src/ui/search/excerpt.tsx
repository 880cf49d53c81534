import { Paperclip } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { filesOf } from '@/domain/messages/files';
import { isolateFileName } from '@/domain/text/direction';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { t } from '../language/translate';
import { withMentionsIsolated } from '../writing/mention-direction';
import { excerptOf, runsAroundMatch, type Run } from './excerpt-of';

function draw(runs: Run[]): ReactNode {
  return runs.map((run, index) => (run.isMarked ? <mark key={index}>{run.text}</mark> : run.text));
}

/** A message's words around their first match, and the name of one of its files, a matching one if there is any. */
export function Excerpt({ message, terms }: { message: MessageView; terms: string[] }): ReactNode {
  const { text } = withMentionsIsolated(message, useEngine());
  const attachments = useMemo(() => filesOf(message), [message]);
  const words = useMemo(() => excerptOf(text, terms), [text, terms]);
  const fileName = useMemo(() => {
    const names = attachments.map(({ name }) => runsAroundMatch(isolateFileName(name), terms));
    return names.find((runs) => runs.some(({ isMarked }) => isMarked)) ?? names[0];
  }, [attachments, terms]);
  return (
    <>
      {words.length > 0 && <bdi className="line-clamp-2 text-page-start text-sm wrap-anywhere">{draw(words)}</bdi>}
      {fileName && (
        <span className="flex items-center gap-1.5 text-[0.8125rem] text-ink-soft">
          <Paperclip className="size-3.5 shrink-0" />
          <bdi className="truncate">{draw(fileName)}</bdi>
          {attachments.length > 1 && (
            <span className="shrink-0">{t('search.moreFiles', { count: attachments.length - 1 })}</span>
          )}
        </span>
      )}
    </>
  );
}
