import { useMemo, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { withMentionsIsolated } from '../writing/mention-direction';
import { excerptOf } from './excerpt-of';

export function Excerpt({ message, terms }: { message: MessageView; terms: string[] }): ReactNode {
  const { text, attachments } = withMentionsIsolated(message, useEngine());
  const runs = useMemo(() => excerptOf({ text, attachments }, terms), [text, attachments, terms]);
  return (
    <bdi className="line-clamp-2 text-page-start text-sm wrap-anywhere">
      {runs.map((run, index) => (run.isMarked ? <mark key={index}>{run.text}</mark> : run.text))}
    </bdi>
  );
}
