import { useId, type ReactNode } from 'react';
import { localValueOf, type ConflictEntry } from '@/engine/outbox/revisions';
import { useEngine } from '../engine-context';
import { Button } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { GrowingTextarea } from '../kit/growing-textarea';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { wordDeviceName } from '../settings/device-name';
import { directionOfDraft } from '../writing/mention-direction';
import { ConflictFrame } from './conflict-frame';
import { MarkedText } from './marked-text';
import { useMergedText } from './use-merged-text';
import { VersionCard, type Side } from './version-card';

export function DeletedMessageConflict({ entry }: { entry: ConflictEntry }): ReactNode {
  const { commands } = useEngine();
  const text = localValueOf(entry) as string;
  const { deviceName, value: nothing } = entry.conflict;
  return (
    <ConflictFrame
      title={t('conflict.deletedTitle')}
      description={
        deviceName ? t('conflict.deletedOn', { device: wordDeviceName(deviceName) }) : t('conflict.deletedElsewhere')
      }
      resolveLabel={t('conflict.sendAsNew')}
      onResolve={() => commands.resolveConflict(entry, text)}
      otherActions={
        <>
          <Button onClick={() => copyText(text)}>{t('action.copyText')}</Button>
          <Button onClick={() => attempt(commands.resolveConflict(entry, nothing))}>{t('action.discard')}</Button>
        </>
      }
    >
      <p className="prose-text rounded-xl border p-3">{text}</p>
    </ConflictFrame>
  );
}

export function EditConflict({ entry }: { entry: ConflictEntry }): ReactNode {
  const engine = useEngine();
  const { commands } = engine;
  const id = useId();
  const local = localValueOf(entry) as string;
  const remote = entry.conflict.value as string;
  const [text, setText] = useMergedText(entry);
  const card = (side: Side, own: string, other: string): ReactNode => (
    <VersionCard
      entry={entry}
      side={side}
      testId={`use-${side}-version`}
      isChosen={text === own}
      onChoose={() => setText(own)}
    >
      <MarkedText text={own} other={other} />
    </VersionCard>
  );

  return (
    <ConflictFrame
      title={t('conflict.editTitle')}
      description={t('conflict.editHint')}
      resolveLabel={t('conflict.keep')}
      onResolve={text.trim() ? () => commands.resolveConflict(entry, text).then(() => setText(null)) : null}
    >
      <div role="radiogroup" aria-label={t('conflict.versions')} className="grid gap-3 md:grid-cols-2">
        {card('local', local, remote)}
        {card('remote', remote, local)}
      </div>
      <div className="grid grid-cols-1 gap-1.5">
        <label htmlFor={id} className="text-sm font-medium">
          {t('conflict.result')}
        </label>
        <GrowingTextarea
          id={id}
          value={text}
          dir={directionOfDraft(text, engine)}
          onChange={({ target }) => setText(target.value)}
          className="rounded-lg border border-line-strong bg-ground px-3 py-2 focus-visible:-outline-offset-1"
        />
      </div>
    </ConflictFrame>
  );
}
