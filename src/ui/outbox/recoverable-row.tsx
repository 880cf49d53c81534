import type { ReactNode } from 'react';
import { RECOVERABLE_FOR } from '@/engine/store/recoverable';
import type { Recoverable } from '@/engine/store/schema';
import type { View } from '@/engine/view/view';
import { PictureVersion } from '../conflicts/picture-version';
import { useEngine, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { CopyButton } from '../kit/clipboard';
import { formatDuration } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { describeSetting } from '../settings/descriptions';
import { channelLabel } from './wording';

type Content = Recoverable['content'];

function titleOf(view: View, content: Content): string {
  switch (content.kind) {
    case 'setting':
      return describeSetting(content.key, content.value);
    case 'profile':
      return content.action.kind === 'setName'
        ? t('outbox.otherName', { name: content.action.name })
        : t('outbox.otherPicture');
    case 'message':
      return t('outbox.otherMessage', { channel: channelLabel(view, content.channelId) });
    case 'damaged':
      return t('outbox.damaged');
  }
}

function restoreLabelOf(content: Content): string {
  if (content.kind !== 'message') return t('outbox.useInstead');
  return content.versionOf ? t('outbox.restore') : t('conflict.sendAsNew');
}

export function RecoverableRow({
  item: { id, content, shelvedAt },
  now,
}: {
  item: Recoverable;
  now: number;
}): ReactNode {
  const { commands } = useEngine();
  const title = useView((view) => titleOf(view, content));
  const text = 'text' in content ? content.text : null;
  return (
    <li className="grid grid-cols-1 gap-1.5 rounded-xl border border-dashed border-line-strong p-3">
      <h3 className="text-sm font-semibold wrap-anywhere">{title}</h3>
      {text && <p className="prose-text line-clamp-4">{text}</p>}
      {content.kind === 'profile' && content.action.kind === 'setPicture' && (
        <PictureVersion dataUrl={content.action.dataUrl} />
      )}
      <p className="text-[0.8125rem] text-ink-soft">
        {content.kind === 'damaged'
          ? t(text ? 'outbox.unreadableWithText' : 'outbox.unreadable')
          : t('outbox.expires', { duration: formatDuration(shelvedAt + RECOVERABLE_FOR - now) })}
      </p>
      <div className="flex flex-wrap gap-1.5">
        {content.kind !== 'damaged' && (
          <Button small onClick={onSingleClick(() => attempt(commands.recover(id)))}>
            {restoreLabelOf(content)}
          </Button>
        )}
        {text && <CopyButton text={text} />}
        <Button small className="ms-auto" onClick={onSingleClick(() => attempt(commands.dismissRecoverable(id)))}>
          {t('outbox.dropVersion')}
        </Button>
      </div>
    </li>
  );
}
